// Readiness, liveness and the start-up self-probe, for any Node framework. It imports nothing.

const DEFAULT_TIMEOUT_MS = 2_000;

/** Something that the service cannot serve without. */
export interface Dependency {
  name: string;
  /** From the options that the client was made with, not from a second reading of the environment. */
  tls: boolean;
  /** 2 s by default. Keep it under the 5 s that the whole probe is given. */
  timeoutMs?: number;
  /** Uses the service's own client, so that an exhausted or misconfigured pool shows. */
  ping(signal: AbortSignal): Promise<unknown>;
}

export interface Check {
  status: 'up' | 'down';
  latency_ms: number;
  tls: boolean;
  /** A class. The error's text names hosts and users, and the probe has no login. */
  error?: 'timeout' | 'unavailable' | 'draining';
}

export interface Report {
  status: 'healthy' | 'unhealthy';
  checks: Record<string, Check>;
  version: string;
  deployment_mode: string;
}

export interface Config {
  version: string;
  deploymentMode: string;
  log(message: string, fields?: object): void;
}

export class Prober {
  readonly #config: Config;
  readonly #dependencies: Dependency[];
  readonly #inFlight = new Map<Dependency, Promise<Check>>();
  #passed = false;
  #draining = false;

  /** Throws on plain text in SaaS mode. Call it before anything connects, so that no password travels in the clear. */
  constructor(config: Config, dependencies: Dependency[]) {
    const plain = dependencies.filter(({ tls }) => !tls).map(({ name }) => name);
    if (plain.length > 0 && config.deploymentMode.trim().toLowerCase() === 'saas') {
      throw new Error(`TLS is required in saas mode, and is off for: ${plain.join(', ')}`);
    }
    this.#config = config;
    this.#dependencies = dependencies;
  }

  /** Checks all dependencies at once, so it takes as long as the slowest and not as long as their sum. */
  async readyz(): Promise<{ status: number; body: Report }> {
    const entries: (readonly [string, Check])[] = await Promise.all(
      this.#dependencies.map(async (dependency) => [dependency.name, await this.#check(dependency)] as const),
    );
    if (this.#draining) entries.push(['shutdown', { status: 'down', latency_ms: 0, tls: true, error: 'draining' }]);
    const healthy = entries.every(([, check]) => check.status === 'up');
    this.#passed ||= healthy;
    const { version, deploymentMode } = this.#config;
    return {
      status: healthy ? 200 : 503,
      body: { status: healthy ? 'healthy' : 'unhealthy', checks: Object.fromEntries(entries), version, deployment_mode: deploymentMode },
    };
  }

  /** Makes /readyz fail from now on, so that traffic moves away before the listener closes. */
  drain(): void {
    this.#draining = true;
  }

  /** Calls no dependency: restarting every replica does not fix a database. */
  health(): { status: number; body: object } {
    return this.#passed ? { status: 200, body: { status: 'healthy' } } : { status: 503, body: { status: 'starting' } };
  }

  /** Await it before the listener opens. After a failure it goes on trying in the background. */
  async selfProbe(retryMs = 1_000): Promise<void> {
    const { status, body } = await this.readyz();
    for (const [name, check] of Object.entries(body.checks)) this.#config.log('self_probe_check', { name, ...check });
    this.#config.log(status === 200 ? 'startup_self_probe_passed' : 'startup_self_probe_failed');
    if (!this.#passed) setTimeout(() => void this.selfProbe(retryMs), retryMs).unref();
  }

  /** Probes that overlap share one ping, so a burst of them is no burst on the dependency. */
  #check(dependency: Dependency): Promise<Check> {
    const check = this.#inFlight.get(dependency) ?? this.#ping(dependency).finally(() => this.#inFlight.delete(dependency));
    this.#inFlight.set(dependency, check);
    return check;
  }

  async #ping(dependency: Dependency): Promise<Check> {
    const { name, tls, timeoutMs = DEFAULT_TIMEOUT_MS } = dependency;
    const startedAt = performance.now();
    const elapsed = (): number => Math.round(performance.now() - startedAt);
    const controller = new AbortController();
    const timer = setTimeout(() => controller.abort(), timeoutMs);
    // Most clients take no signal, so the deadline cannot rely on one.
    const expired = new Promise((_, reject) => controller.signal.addEventListener('abort', () => reject(new Error('no answer in time'))));
    try {
      await Promise.race([dependency.ping(controller.signal), expired]);
      return { status: 'up', latency_ms: elapsed(), tls };
    } catch (error) {
      // Only the message: some clients hang the failed command, AUTH and all, on the error object.
      this.#config.log('dependency_down', { name, error: error instanceof Error ? error.message : 'unknown' });
      return { status: 'down', latency_ms: elapsed(), tls, error: controller.signal.aborted ? 'timeout' : 'unavailable' };
    } finally {
      clearTimeout(timer);
    }
  }
}
