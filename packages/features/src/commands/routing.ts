import type { Command } from '@xamlet/data';

/** A command with this method acts on an element that depends on where it is used. */
export const FOR_SOURCE = Symbol('for source');

export interface Routed {
  [FOR_SOURCE](source: Element, event?: Event): Command;
}

export const isRouted = (command: unknown): command is Routed => FOR_SOURCE in Object(command);

/** A command as this element, or this event on it, runs it. */
export const commandFor = (command: unknown, source: Element, event?: Event): unknown =>
  isRouted(command) ? command[FOR_SOURCE](source, event) : command;
