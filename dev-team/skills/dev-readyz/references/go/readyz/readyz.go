// Package readyz serves /readyz and /health, and runs the start-up self-probe.
// It needs only the standard library.
package readyz

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"os"
	"strings"
	"sync"
	"sync/atomic"
	"time"
)

const defaultTimeout = 2 * time.Second

// Dependency is something that the service cannot serve without.
type Dependency struct {
	Name string
	// TLS comes from the options that the client was opened with, not from a second reading of the environment.
	TLS bool
	// Timeout is 2 s when zero. Keep it under the 5 s that the whole probe is given.
	Timeout time.Duration
	// Ping uses the service's own client, so that an exhausted or misconfigured pool shows.
	Ping func(ctx context.Context) error
}

// Check is the state of one dependency. LatencyMS has no omitempty: 0 ms is a measurement.
type Check struct {
	Status    string `json:"status"`
	LatencyMS int64  `json:"latency_ms"`
	TLS       bool   `json:"tls"`
	Error     string `json:"error,omitempty"`
}

// Report is the body of /readyz.
type Report struct {
	Status         string           `json:"status"`
	Checks         map[string]Check `json:"checks"`
	Version        string           `json:"version"`
	DeploymentMode string           `json:"deployment_mode"`
}

// Config describes the service. Log takes a message, then keys and values, as slog's Info does.
type Config struct {
	Version        string
	DeploymentMode string
	Log            func(message string, keysAndValues ...any)
}

// Prober checks a fixed set of dependencies.
type Prober struct {
	config   Config
	targets  []*target
	passed   atomic.Bool
	draining atomic.Bool
}

// New refuses plain text in SaaS mode. Call it before anything dials, so that no password travels in the clear.
func New(config Config, dependencies ...Dependency) (*Prober, error) {
	prober := &Prober{config: config}
	var plain []string
	for _, dependency := range dependencies {
		if dependency.Timeout == 0 {
			dependency.Timeout = defaultTimeout
		}
		if !dependency.TLS {
			plain = append(plain, dependency.Name)
		}
		prober.targets = append(prober.targets, &target{Dependency: dependency})
	}
	if len(plain) > 0 && strings.EqualFold(strings.TrimSpace(config.DeploymentMode), "saas") {
		return nil, fmt.Errorf("TLS is required in saas mode, and is off for: %s", strings.Join(plain, ", "))
	}
	return prober, nil
}

// Probe checks all dependencies at once, so it takes as long as the slowest and not as long as their sum.
func (p *Prober) Probe() Report {
	report := Report{Status: "healthy", Checks: map[string]Check{}, Version: p.config.Version, DeploymentMode: p.config.DeploymentMode}
	attempts := make([]*attempt, len(p.targets))
	for i, target := range p.targets {
		attempts[i] = target.begin(p.config.Log)
	}
	for i, target := range p.targets {
		check := attempts[i].wait()
		check.TLS = target.TLS
		if check.Status != "up" {
			report.Status = "unhealthy"
		}
		report.Checks[target.Name] = check
	}
	if report.Status == "healthy" {
		p.passed.Store(true)
	}
	return report
}

// SelfProbe checks and logs every dependency once. Call it before the listener opens.
func (p *Prober) SelfProbe() bool {
	report := p.Probe()
	for _, target := range p.targets {
		check := report.Checks[target.Name]
		p.config.Log("self_probe_check", "name", target.Name, "status", check.Status, "latency_ms", check.LatencyMS, "tls", check.TLS)
	}
	if report.Status != "healthy" {
		p.config.Log("startup_self_probe_failed")
		return false
	}
	p.config.Log("startup_self_probe_passed")
	return true
}

// RetrySelfProbe blocks until a probe has passed or ctx ends.
func (p *Prober) RetrySelfProbe(ctx context.Context, interval time.Duration) {
	ticker := time.NewTicker(interval)
	defer ticker.Stop()
	for !p.passed.Load() {
		select {
		case <-ctx.Done():
			return
		case <-ticker.C:
			p.SelfProbe()
		}
	}
}

// Drain makes /readyz fail from now on, so that traffic moves away before the listener closes.
func (p *Prober) Drain() { p.draining.Store(true) }

// Readyz answers 200 while every dependency is up, and 503 otherwise.
func (p *Prober) Readyz(w http.ResponseWriter, _ *http.Request) {
	report := p.Probe()
	if p.draining.Load() {
		report.Status, report.Checks["shutdown"] = "unhealthy", Check{Status: "down", TLS: true, Error: "draining"}
	}
	respond(w, report.Status == "healthy", report)
}

// Health calls no dependency: restarting every replica does not fix a database.
func (p *Prober) Health(w http.ResponseWriter, _ *http.Request) {
	if p.passed.Load() {
		respond(w, true, map[string]string{"status": "healthy"})
		return
	}
	respond(w, false, map[string]string{"status": "starting"})
}

func respond(w http.ResponseWriter, ok bool, body any) {
	w.Header().Set("Content-Type", "application/json")
	w.Header().Set("Cache-Control", "no-store")
	if !ok {
		w.WriteHeader(http.StatusServiceUnavailable)
	}
	_ = json.NewEncoder(w).Encode(body) // It fails only when the caller has gone.
}

// target has at most one ping in flight. Probes that overlap share it, so a client that ignores
// its context costs one stuck goroutine, not one for each probe.
type target struct {
	Dependency
	mu      sync.Mutex
	current *attempt
}

type attempt struct {
	started, deadline time.Time
	done              chan struct{}
	// Written before done is closed.
	err     error
	latency time.Duration
}

func (t *target) begin(log func(string, ...any)) *attempt {
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.current != nil {
		return t.current
	}
	now := time.Now()
	next := &attempt{started: now, deadline: now.Add(t.Timeout), done: make(chan struct{})}
	t.current = next
	go func() {
		next.err = t.ping(next.deadline)
		next.latency = time.Since(now)
		if next.err != nil {
			log("dependency_down", "name", t.Name, "error", next.err)
		}
		t.mu.Lock()
		t.current = nil
		t.mu.Unlock()
		close(next.done)
	}()
	return next
}

func (t *target) ping(deadline time.Time) (err error) {
	// The ping is shared, so it does not take the context of any one request.
	ctx, cancel := context.WithDeadline(context.Background(), deadline)
	defer cancel()
	defer func() {
		if value := recover(); value != nil {
			err = fmt.Errorf("ping panicked: %v", value)
		}
	}()
	return t.Ping(ctx)
}

func (a *attempt) wait() Check {
	timer := time.NewTimer(time.Until(a.deadline))
	defer timer.Stop()
	select {
	case <-a.done:
	case <-timer.C:
	}
	// After a slow neighbour both may be ready, and select would pick at random.
	select {
	case <-a.done:
		return checkOf(a.err, a.latency)
	default:
		return checkOf(context.DeadlineExceeded, time.Since(a.started))
	}
}

// checkOf gives a class of error. The text names hosts and users, and the probe has no login.
func checkOf(err error, latency time.Duration) Check {
	check := Check{Status: "down", LatencyMS: latency.Milliseconds(), Error: "unavailable"}
	switch {
	case err == nil:
		check.Status, check.Error = "up", ""
	case errors.Is(err, context.DeadlineExceeded), errors.Is(err, os.ErrDeadlineExceeded):
		check.Error = "timeout"
	}
	return check
}
