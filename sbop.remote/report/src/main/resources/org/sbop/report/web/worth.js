import { number } from "./numbers.js";

/**
 * An objective's value as people read it, or a gain in it. What is not known is absent.
 * @typedef {object} Worth
 * @property {number} [hoursLate] only where due dates come first
 * @property {number} [objective] without any lateness
 */

/** @param {Worth} worth */
export const isLate = ({ hoursLate = 0 }) => hoursLate > 0;

/** Rounded up below an hour, so that it never reads as 0. @param {number} hours */
export const hoursText = (hours) =>
  hours < 1 ? `${Math.ceil(60 * hours - 0.01)} min` : `${number(Math.round(10 * hours) / 10)} h`;

/** What decides first: the lateness, or else the objective. @param {Worth} worth */
export function describeWorth({ hoursLate = 0, objective }, format = number) {
  if (hoursLate > 0) return `${hoursText(hoursLate)} late`;
  return objective === undefined ? "" : format(objective);
}

/** Tells plans apart that are equally late. @param {Worth} worth */
export function describeLevels(worth, format = number) {
  const rest = isLate(worth) && worth.objective !== undefined ? `, ${format(worth.objective)}` : "";
  return describeWorth(worth, format) + rest;
}

/** The name of what is left of a goal without its lateness. @param {string} goal */
export const measureName = (goal) => (goal === "on-time-cost" ? "cost" : goal.replaceAll(/[_-]/g, " "));
