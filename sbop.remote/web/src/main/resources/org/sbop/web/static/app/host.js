import { HOUR } from "../clock.js";
import { get, path, query } from "./api.js";
import { routes } from "./routes.js";

/** @import { Activity, Host, View } from "../view.js" */
/** @import { LinkJson, WaitJson } from "./types.js" */

/** @param {Activity} activity */
const idOf = ({ name, item }) => (item === undefined ? name : name.slice(item.length + 1));

/** Asks the server for the explanations that a large view leaves out.
 * @param {string} run @param {View} view @param {number} [point] @returns {Host} */
export function hostOf(run, view, point) {
  const address = path`/api/runs/${run}/explanation`;
  /** @param {string | number} time */
  const seconds = (time) => (typeof time === "number" ? time * HOUR : Date.parse(time) / 1000 - view.clock.epoch);
  /** @param {WaitJson} wait */
  const wait = ({ start, end, text }) => ({ start: seconds(start), end: seconds(end), text });
  /** @param {Activity} activity */
  const task = (activity) => ({ order: view.orders[activity.order].id, item: activity.item, activity: idOf(activity) });
  return {
    async waits(index) {
      /** @type {{activity: LinkJson}} */
      const { activity } = await get(address + query({ ...task(view.activities[index]), point }));
      return activity.waits.map(wait);
    },
    async chain(order) {
      /** @type {{orders: {chain: LinkJson[]}[]}} */
      const { orders } = await get(address + query({ order: view.orders[order].id, point }));
      const positions = new Map(view.activities.map((activity, at) => [JSON.stringify(task(activity)), at]));
      return orders[0].chain.flatMap(({ order, item, id, waits }) => {
        const activity =
          positions.get(JSON.stringify({ order, item, activity: id })) ??
          positions.get(JSON.stringify({ order, activity: id }));
        return activity === undefined ? [] : [{ activity, waits: waits.map(wait) }];
      });
    },
    pointAddress: (number) => routes.run(run, number),
  };
}
