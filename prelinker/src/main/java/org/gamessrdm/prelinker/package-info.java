/**
 * Does at build time what Java would do at every start. Java links each lambda, and the {@code
 * equals} and {@code hashCode} of each record, when it first runs them. A small job meets 600 of
 * them, which takes a third of its time. Here they become ordinary classes and methods.
 *
 * <p>Only the jars of the packaged program are rewritten. The Maven artifacts stay as javac made
 * them, and the program does the same with either.
 */
package org.gamessrdm.prelinker;
