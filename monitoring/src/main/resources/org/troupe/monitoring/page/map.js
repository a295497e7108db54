// Draws the network. Names from the map reach the page only through text() and attr().

import { leaderActions, linkActions, routerActions } from "./faults.js";
import { isInner, layOut } from "./layout.js";
import { byId } from "./server.js";
import { hideTip, showTip } from "./tip.js";

/**
 * @typedef {import("./network.js").Place} Place
 * @typedef {import("./network.js").Edge} Edge
 * @typedef {import("./faults.js").Action} Action
 */

const LABEL_LENGTH = 18;
const LETTER_WIDTH = 6.2;
const LEADER_SCALE = 1.55;
const LEAST_BROKEN_RADIUS = 8;
const LOAD_EVERY_MS = 1000;
const STAR = d3.symbol(d3.symbolStar);

/** @param {?number} community */
function hue(community) {
  if (community === null) {
    return "var(--blue)";
  }
  // Steps of the golden ratio keep neighbours apart, and red is left to what is down.
  const angle = 55 + ((community * 0.618034 + 0.7) % 1) * 290;
  return d3.hcl(angle, 58, [56, 68, 46][community % 3]).formatHex();
}

export class NetworkView {
  #svg = d3.select("#map");
  #zoom = d3.zoom().scaleExtent([1, 24]);
  #transform = d3.zoomIdentity;
  /** @type {{name: string, routers: number[]}[]} from the whole map down to what is on show */
  #trail;
  /** @type {import("./network.js").Scene} */
  #scene;
  #unit = 6;
  #health = "";
  #linkBytes = [];
  #load = [];
  #loadShownAt = -Infinity;

  /** @param {import("./network.js").Network} network */
  constructor(network) {
    this.network = network;
    this.#trail = [{ name: "Network", routers: d3.range(network.routers.length) }];
    this.#zoom.on("zoom", ({ transform }) => {
      this.#transform = transform;
      this.#position();
    });
    this.#svg.call(this.#zoom).on("dblclick.zoom", null);
    byId("back").onclick = () => {
      this.#trail.pop();
      this.#build();
    };
    this.#build();
  }

  /**
   * @param {import("./network.js").Health} health
   * @param {number[]} linkBytes
   */
  update(health, linkBytes) {
    const key = JSON.stringify(health);
    if (key !== this.#health) {
      const before = this.#health && { ...this.network };
      this.#health = key;
      this.network.update(health);
      this.#paint();
      if (before) {
        this.#pulseWhatJoined("leaders", before, "--green");
        this.#pulseWhatJoined("crashedLeaders", before, "--red");
        this.#pulseWhatJoined("downRouters", before, "--red");
      }
    }
    if (linkBytes.length > 0 && performance.now() - this.#loadShownAt > LOAD_EVERY_MS) {
      this.#loadShownAt = performance.now();
      this.#showLoad(linkBytes);
    }
  }

  #build() {
    const { width, height } = this.#svg.node().getBoundingClientRect();
    const scene = this.network.scene(this.#trail.at(-1).routers);
    const { places, edges } = scene;
    const singly = places[0].kind === "router";
    const cell = Math.sqrt((width * height) / places.length);
    this.#scene = scene;
    this.#unit = Math.max(2.5, Math.min(singly ? 10 : 18, cell * (singly ? 0.085 : 0.2)));
    const typical = d3.mean(places, (place) => place.routers.length);
    for (const place of places) {
      place.size = this.#unit * (place.routers.length / typical) ** 0.35;
    }
    const room = (place) => place.size * (singly ? 3.1 : 1.35);
    layOut(scene, this.network.positioned, { width, height }, room);

    const grouping = { router: "", community: ", by community", region: ", by region" };
    byId("where").textContent = this.#trail.at(-1).name + grouping[places[0].kind];
    byId("back").hidden = this.#trail.length === 1;
    this.#svg.attr("viewBox", [0, 0, width, height]).selectAll("*").remove();
    const loops = places.map((place) => ({ source: place, target: place }));
    this.#svg
      .append("g")
      .attr("class", "ground")
      .selectAll("line")
      .data(singly ? [...edges, ...loops].filter((e) => isInner(e) && !e.source.outside) : [])
      .join("line")
      .attr("stroke", (edge) => hue(edge.source.community));
    this.#addEdges(edges, singly);
    this.#addPlaces(places);
    this.#svg.append("g").attr("class", "labels");
    this.#zoom.translateExtent([[0, 0], [width, height]]);
    this.#svg.call(this.#zoom.transform, d3.zoomIdentity);
    this.#paint();
  }

  #addEdges(edges, singly) {
    const links = this.#svg.append("g").selectAll("g").data(edges).join("g");
    links.attr("class", singly ? "link" : "link merged");
    links.append("line").attr("class", "wire").style("stroke-width", singly ? 1.3 : 0.7);
    if (singly) {
      links.append("line").attr("class", "reach");
      const id = (place) => this.#name(place);
      this.#makeClickable(
        links,
        (edge) => [
          `${id(edge.source)} – ${id(edge.target)}`,
          `${d3.format(".3~f")(this.network.links[edge.links[0]].delayMs)} ms`,
        ],
        (edge) => linkActions(this.network, edge.links[0]),
      );
    }
  }

  #addPlaces(places) {
    const marks = this.#svg.append("g").selectAll("g").data(places).join("g");
    marks
      .attr("class", (place) => `place ${place.kind}`)
      .classed("outside", (place) => place.outside)
      .classed("sourced", (place) => place.routers.some((r) => this.network.routers[r].hasSource))
      .classed("gated", (place) => place.routers.some((r) => this.network.routers[r].hasGateway))
      .style("--hue", (place) => hue(place.community));
    for (const [shape, name] of [
      ["circle", "alert"],
      ["circle", "body"],
      ["path", "star"],
      ["path", "cross"],
      ["rect", "source"],
      ["path", "gateway"],
    ]) {
      marks.append(shape).attr("class", name);
    }
    this.#makeClickable(marks, (place) => this.#describe(place), (place) => this.#actions(place));
  }

  #makeClickable(marks, describe, actions) {
    const act = (event, part) => {
      const choices = actions(part);
      hideTip();
      (event.shiftKey ? choices.at(-1) : choices[0]).run();
    };
    marks
      .attr("role", "button")
      .attr("tabindex", 0)
      .attr("aria-label", (part) => describe(part)[0])
      .on("click", act)
      .on("keydown", (event, part) => event.key === "Enter" && act(event, part))
      .on("pointerleave", hideTip)
      .on("pointermove", (event, part) => {
        const offers = actions(part).map(
          (action, at) => `${at === 0 ? "Click" : "Shift-click"} to ${action.words}`,
        );
        showTip(event, [...describe(part), ...offers]);
      });
  }

  /** @param {Place} place */
  #name(place) {
    if (place.kind === "router") {
      return this.network.routers[place.routers[0]].id;
    }
    return place.kind === "community"
      ? `Community ${place.community}`
      : `Around ${this.network.routers[place.routers[0]].id}`;
  }

  /** @param {Place} place */
  #describe(place) {
    const { leaders, downRouters, routers } = this.network;
    const led = place.routers.filter((router) => leaders.has(router));
    const facts = [];
    if (place.kind !== "router") {
      const down = place.routers.filter((router) => downRouters.has(router)).length;
      facts.push(`${place.routers.length} routers` + (down > 0 ? `, ${down} down` : ""));
    } else if (place.community !== null) {
      facts.push(`${led.length > 0 ? "Leads" : "In"} community ${place.community}`);
      if (led.length > 0 && this.network.sizes.get(place.community) === 1) {
        facts.push("It is the only member, so nobody can succeed it");
      }
    }
    if (place.kind === "community" && led.length > 0) {
      facts.push(`Led by ${led.map((router) => routers[router].id).join(" and ")}`);
    }
    return [this.#name(place), ...facts];
  }

  /**
   * @param {Place} place
   * @returns {Action[]}
   */
  #actions(place) {
    if (place.kind === "router") {
      return routerActions(this.network, place.routers[0]);
    }
    const run = () => {
      this.#trail.push({ name: this.#name(place), routers: place.routers });
      this.#build();
    };
    const led = place.kind === "community" ? leaderActions(this.network, place.routers) : [];
    return [...led, { words: "look inside", run }];
  }

  #paint() {
    const { leaders, crashedLeaders, downRouters, downLinks } = this.network;
    const holds = (place, set) => place.routers.some((router) => set.has(router));
    for (const place of this.#scene.places) {
      const broken = holds(place, crashedLeaders) || holds(place, downRouters);
      place.down = place.routers.every((router) => downRouters.has(router));
      place.leads = place.kind !== "region" && holds(place, leaders);
      place.crashed =
        place.kind !== "region" && !place.down && !place.leads && holds(place, crashedLeaders);
      place.hurt = place.kind !== "router" && (broken || this.#holdsCutLink(place));
    }
    const marks = this.#svg.selectAll(".place");
    for (const state of ["down", "leads", "crashed", "hurt"]) {
      marks.classed(state, (place) => place[state]);
    }
    marks.filter((place) => place.hurt).raise();
    this.#svg
      .selectAll(".link")
      .classed("down", (edge) => edge.links.some((link) => downLinks.has(link)))
      .classed("idle", (edge) => edge.source.down || edge.target.down);
    this.#position();
  }

  #holdsCutLink(place) {
    return [...this.network.downLinks].some((link) => {
      const { a, b } = this.network.links[link];
      return place.routers.includes(a) && place.routers.includes(b);
    });
  }

  #radius(place) {
    const marked = place.kind === "router" && (place.leads || place.crashed || place.down);
    const least = place.crashed || place.down || place.hurt ? LEAST_BROKEN_RADIUS : 0;
    return Math.max(least, place.size * (marked ? LEADER_SCALE : 1) * this.#transform.k ** 0.4);
  }

  #position() {
    const at = (place) => this.#transform.apply([place.x, place.y]);
    const radius = (place) => this.#radius(place);
    this.#svg
      .selectAll("line")
      .attr("x1", (edge) => at(edge.source)[0])
      .attr("y1", (edge) => at(edge.source)[1])
      .attr("x2", (edge) => at(edge.target)[0])
      .attr("y2", (edge) => at(edge.target)[1]);
    this.#svg.select(".ground").attr("stroke-width", this.#unit * 5 * this.#transform.k ** 0.4);
    const marks = this.#svg.selectAll(".place");
    marks.attr("transform", (place) => `translate(${at(place)})`);
    marks.select(".body").attr("r", radius);
    marks.select(".alert").attr("r", (place) => radius(place) + 4);
    marks.select(".star").attr("d", (place) => STAR.size(0.62 * radius(place) ** 2)());
    marks.select(".cross").attr("d", (place) => {
      const arm = radius(place) * 0.38;
      return `M${-arm},${-arm}L${arm},${arm}M${arm},${-arm}L${-arm},${arm}`;
    });
    const side = (place) => Math.min(9, radius(place) * 1.2);
    marks
      .select(".source")
      .attr("x", (place) => radius(place) * 0.55)
      .attr("y", (place) => -radius(place) * 0.55 - side(place))
      .attr("width", side)
      .attr("height", side);
    marks.select(".gateway").attr("d", (place) => {
      const [off, arm] = [-radius(place) * 0.95, side(place) * 0.8];
      return `M${off - arm},${off}l${arm},${-arm}l${arm},${arm}l${-arm},${arm}Z`;
    });
    this.#label(at);
  }

  // Names go to the places that matter most, wherever they cover nothing else.
  #label(at) {
    const { places } = this.#scene;
    const singly = places[0].kind === "router";
    const roomy = places.length / this.#transform.k ** 2 <= 40;
    const urgency = (place) => 2 * (place.down || place.crashed) + (singly && place.leads);
    const taken = places.map((place) => {
      const [[x, y], r] = [at(place), this.#radius(place) * 0.8];
      return [x - r, y - r, x + r, y + r];
    });
    const labels = [];
    for (const place of d3.sort(places, (p) => -urgency(p))) {
      if (roomy || urgency(place) > (places.length > 160 ? 1 : 0)) {
        const name = this.#name(place);
        const text = name.length > LABEL_LENGTH ? `${name.slice(0, LABEL_LENGTH - 1)}…` : name;
        const [[x, y], half] = [at(place), (text.length * LETTER_WIDTH) / 2];
        const reach = this.#radius(place) + (place.crashed ? 6 : 2);
        const box = [y + reach, y - reach - 12]
          .map((top) => [x - half, top, x + half, top + 12])
          .find((b) => !taken.some((t) => b[0] < t[2] && t[0] < b[2] && b[1] < t[3] && t[1] < b[3]));
        if (box) {
          taken.push(box);
          labels.push({ text, x, y: box[3] - 2 });
        }
      }
    }
    this.#svg
      .select(".labels")
      .selectAll("text")
      .data(labels)
      .join("text")
      .attr("x", (label) => label.x)
      .attr("y", (label) => label.y)
      .text((label) => label.text);
  }

  #pulseWhatJoined(part, before, colour) {
    const joined = (router) => this.network[part].has(router) && !before[part].has(router);
    this.#svg
      .selectAll(".place")
      .filter((place) => place.routers.some(joined))
      .append("circle")
      .attr("class", "pulse")
      .style("stroke", `var(${colour})`)
      .attr("r", (place) => this.#radius(place))
      .transition()
      .duration(1600)
      .ease(d3.easeCubicOut)
      .attr("r", (place) => this.#radius(place) + 34)
      .style("opacity", 0)
      .remove();
  }

  // A link's width follows its recent traffic.
  #showLoad(linkBytes) {
    this.#load = linkBytes.map(
      (bytes, link) => 0.5 * (this.#load[link] ?? 0) + bytes - (this.#linkBytes[link] ?? bytes),
    );
    this.#linkBytes = linkBytes;
    const width = d3.scaleSqrt([0, d3.max(this.#load) || 1], [0.8, 6]);
    this.#svg
      .selectAll(".link .wire")
      .style("stroke-width", (edge) => width(this.#load[edge.links[0]]).toFixed(1));
  }
}
