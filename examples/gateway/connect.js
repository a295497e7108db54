import { TcpTransport, UnixTransport } from "@ndn/node-transport";
import { WsTransport } from "@ndn/ws-transport";

/**
 * Connects to a forwarder, which may be Troupe or NFD.
 * @param {string} address as Troupe prints it: tcp://HOST:PORT, unix://PATH or ws://HOST:PORT
 * @returns {Promise<import("@ndn/fw").FwFace>}
 */
export function connect(address) {
  const { protocol, hostname, port, pathname } = new URL(address);
  switch (protocol) {
    case "unix:":
      return UnixTransport.createFace({}, decodeURIComponent(pathname));
    case "ws:":
      return WsTransport.createFace({}, address);
    default:
      return TcpTransport.createFace({}, { host: hostname, port: Number(port) });
  }
}
