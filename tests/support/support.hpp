#pragma once

#include <support/canvas.hpp>
#include <support/child.hpp>
#include <support/finding.hpp>
#include <support/gl.hpp>
#include <support/native.hpp>
#include <support/probe.hpp>
#include <support/target.hpp>
#include <support/worker.hpp>
