#pragma once

/// Counts the runs of the scenarios by rule, and prints the counts after the last. Under
/// scripts/conformance it reports each scenario instead, and a failed one ends the process.
namespace test::tally {

void begin_run();
/// The run is not applicable, because the device does not declare this capability.
void lacks(const char* capability);
void end_run();

} // namespace test::tally
