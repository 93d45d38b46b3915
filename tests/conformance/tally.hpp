#pragma once

/// Counts the runs of the scenarios by rule, and prints the counts after the last.
/// scripts/conformance makes its table from those lines.
namespace test::tally {

void begin_run();
/// The run is not applicable, because the device does not declare this capability.
void lacks(const char* capability);
void end_run();

} // namespace test::tally
