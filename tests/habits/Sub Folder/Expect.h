#pragma once

#include "..\sub folder\DETAIL.H"

#define EXPECT(condition) (void)((condition) || (report(__LINE__, #condition), 0))
