package dev.beantck.cli.internal.explore;

/** What an exploration has counted so far. Its scenarios are those that both targets ran, and so are all that differ. */
final class Tally {
    int scenarios;
    int unsupported;
    int aboutSpring;
    int quirks;
    int afterFailure;
    int differing;
    int flaky;
    int faulty;
    String firstFault = "";
}
