// The network as the page knows it, and which of its parts to draw at once.

/**
 * @typedef {{id: string, x: ?number, y: ?number, community: ?number, hasSource: boolean,
 *   hasGateway: boolean}} Router
 * @typedef {{a: number, b: number, delayMs: number}} Link
 * @typedef {object} MapData
 * @property {string} strategy
 * @property {string} policy
 * @property {string} clock
 * @property {number} speed
 * @property {boolean} hasLeaders
 * @property {boolean} hasSegments
 * @property {boolean} hasMobility
 * @property {Router[]} routers
 * @property {Link[]} links
 * @typedef {Record<"leaders" | "crashedLeaders" | "downRouters" | "downLinks", number[]>} Health
 *
 * @typedef {object} Place One mark on the map: a router, or a group of them.
 * @property {"router" | "community" | "region"} kind
 * @property {number[]} routers
 * @property {?number} community
 * @property {boolean} outside a neighbour of the routers that were asked for
 * @property {number} x
 * @property {number} y
 *
 * @typedef {{source: Place, target: Place, links: number[]}} Edge
 * @typedef {{places: Place[], edges: Edge[]}} Scene
 */

const MOST_ROUTERS = 400; // MapView.LARGE
const MOST_COMMUNITIES = 1500;
const MOST_NEIGHBOURS = 100;
const REGION_HALVINGS = 8;

export class Network {
  leaders = new Set();
  crashedLeaders = new Set();
  downRouters = new Set();
  downLinks = new Set();

  /** @param {MapData} map */
  constructor({ routers, links }) {
    this.routers = routers;
    this.links = links;
    /** @type {number[][]} */
    this.neighbours = routers.map(() => []);
    for (const { a, b } of links) {
      this.neighbours[a].push(b);
      this.neighbours[b].push(a);
    }
    const members = routers.filter((router) => router.community !== null);
    /** @type {Map<number, number>} by community */
    this.sizes = d3.rollup(members, (all) => all.length, (router) => router.community);
    this.communities = this.sizes.size;
    this.positioned = routers.every((router) => router.x !== null && router.y !== null);
    /** @type {[number, number][]} */
    this.points = this.positioned ? routers.map(({ x, y }) => [x, -y]) : this.#sketch();
  }

  /** @param {Health} health */
  update(health) {
    for (const part of ["leaders", "crashedLeaders", "downRouters", "downLinks"]) {
      this[part] = new Set(health[part]);
    }
  }

  /**
   * These routers, one by one with their neighbours if they are few, and else in groups.
   *
   * @param {number[]} routers
   * @returns {Scene}
   */
  scene(routers) {
    const places = routers.length <= MOST_ROUTERS ? this.#singly(routers) : this.#grouped(routers);
    const placeOf = new Map(places.flatMap((place, at) => place.routers.map((r) => [r, at])));
    const edges = new Map();
    this.links.forEach(({ a, b }, link) => {
      const [from, to] = [placeOf.get(a), placeOf.get(b)];
      if (from !== undefined && to !== undefined && from !== to) {
        const pair = Math.min(from, to) * places.length + Math.max(from, to);
        if (!edges.has(pair)) {
          edges.set(pair, { source: places[from], target: places[to], links: [] });
        }
        edges.get(pair).links.push(link);
      }
    });
    return { places, edges: [...edges.values()] };
  }

  #singly(routers) {
    const around = d3.difference(routers.flatMap((router) => this.neighbours[router]), routers);
    return [
      ...routers.map((router) => this.#place("router", [router])),
      ...[...around].slice(0, MOST_NEIGHBOURS).map((r) => this.#place("router", [r], true)),
    ];
  }

  #grouped(routers) {
    const communities = [...d3.group(routers, (router) => this.routers[router].community).values()];
    if (communities.length > 1 && communities.length <= MOST_COMMUNITIES) {
      return communities.map((members) => this.#place("community", members));
    }
    const units = communities.length > 1 ? communities : routers.map((router) => [router]);
    const halvings = Math.min(REGION_HALVINGS, Math.ceil(Math.log2(units.length / 16)));
    return this.#halve(units, halvings).map((region) => this.#place("region", region.flat()));
  }

  // Cuts across the longer side, again and again, into regions of equal size.
  #halve(units, times) {
    if (times === 0) {
      return [units];
    }
    const along = (axis) => (unit) => this.points[unit[0]][axis];
    const width = (axis) => d3.deviation(units, along(axis));
    const sorted = d3.sort(units, along(width(0) >= width(1) ? 0 : 1));
    const middle = sorted.length >> 1;
    return [sorted.slice(0, middle), sorted.slice(middle)].flatMap((half) =>
      this.#halve(half, times - 1),
    );
  }

  #place(kind, routers, outside = false) {
    return {
      kind,
      routers,
      outside,
      community: kind === "region" ? null : this.routers[routers[0]].community,
      x: d3.mean(routers, (router) => this.points[router][0]),
      y: d3.mean(routers, (router) => this.points[router][1]),
    };
  }

  // Rough positions from hop counts to four far-apart routers. Forces that start from these end
  // with far fewer crossings than from a random start.
  #sketch() {
    const west = this.#hopsFrom(d3.maxIndex(this.#hopsFrom(0)));
    const east = this.#hopsFrom(d3.maxIndex(west));
    const north = this.#hopsFrom(d3.maxIndex(west, (hops, r) => Math.min(hops, east[r])));
    const south = this.#hopsFrom(d3.maxIndex(north, (hops, r) => Math.min(hops, east[r], west[r])));
    return this.routers.map((_, r) => [west[r] - east[r], north[r] - south[r]]);
  }

  #hopsFrom(start) {
    const hops = new Array(this.routers.length).fill(-1);
    hops[start] = 0;
    const queue = [start];
    for (const router of queue) {
      for (const next of this.neighbours[router]) {
        if (hops[next] < 0) {
          hops[next] = hops[router] + 1;
          queue.push(next);
        }
      }
    }
    return hops;
  }
}
