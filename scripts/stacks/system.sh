# shellcheck shell=bash disable=SC2034
# This machine's own driver, servers and Wine, whatever they are.
