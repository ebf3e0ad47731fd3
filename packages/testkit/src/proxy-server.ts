import { execFileSync, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { connect, type AddressInfo, type Socket } from 'node:net';
import { pipeline } from 'node:stream';
import { TLSSocket } from 'node:tls';
import { onTestFinished } from 'vitest';
import { folderWith } from './files.ts';

/** The proxy's certificate is made with it. */
export const HAS_OPENSSL: boolean = spawnSync('openssl', ['version']).status === 0;

/** The runner never sends loopback addresses through a proxy, so tests use names. This makes every name loopback. */
const LOOPBACK_DNS = `const dns = require('node:dns');
const { lookup } = dns;
dns.lookup = (_name, ...rest) => lookup('127.0.0.1', ...rest);`;

export interface ProxyServer {
  /** The `host:port` of each tunnel that was asked for. */
  tunnels: string[];
  /** Has a process use the proxy, trust its certificate, and look up no name. */
  env: Record<string, string>;
}

/** An HTTP proxy on 127.0.0.1. It serves `https://NAME/` from the plain loopback server that `hosts` gives for NAME. */
export async function proxyForTest(hosts: Record<string, string>): Promise<ProxyServer> {
  const folder = folderWith({ 'dns.cjs': LOOPBACK_DNS });
  const names = Object.keys(hosts).map((name) => `DNS:${name}`);
  const request =
    'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=proxy -keyout key -out cert';
  execFileSync('openssl', [...request.split(' '), '-addext', `subjectAltName=${names.join()}`], {
    cwd: folder,
    stdio: 'pipe',
  });
  const identity = { key: readFileSync(`${folder}/key`), cert: readFileSync(`${folder}/cert`) };

  const tunnels: string[] = [];
  const server = createServer().on('connect', ({ url = '' }, socket: Socket) => {
    tunnels.push(url);
    const target = hosts[url.replace(/:443$/, '')];
    if (target === undefined) return void socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
    socket.write('HTTP/1.1 200 Connection Established\r\n\r\n');
    const client = new TLSSocket(socket, { isServer: true, ...identity });
    pipeline(client, connect(Number(new URL(target).port), '127.0.0.1'), client, () => {});
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());

  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const trust = { NODE_EXTRA_CA_CERTS: `${folder}/cert`, NODE_OPTIONS: `--require "${folder}/dns.cjs"` };
  return { tunnels, env: { https_proxy: url, http_proxy: url, ...trust } };
}
