// A service with one dependency, wired in the order that matters: clients, TLS check, self-probe, listener.
package main

import (
	"context"
	"errors"
	"log"
	"net"
	"net/http"
	"net/url"
	"os"
	"os/signal"
	"syscall"
	"time"

	"github.com/gomodule/redigo/redis"

	"example.com/service/readyz"
)

// Set by the build: -ldflags "-X main.version=1.4.0".
var version = "dev"

func main() {
	if err := run(); err != nil {
		log.Fatal(err)
	}
}

func run() error {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()

	drainDelay, err := time.ParseDuration(envOr("DRAIN_SECONDS", "5") + "s")
	if err != nil {
		return errors.New("DRAIN_SECONDS is not a number")
	}
	redisURL, err := url.Parse(os.Getenv("REDIS_URL"))
	if err != nil || redisURL.Host == "" {
		return errors.New("REDIS_URL is not a URL") // The parser's own error quotes the password.
	}
	pool := &redis.Pool{MaxIdle: 4, Dial: func() (redis.Conn, error) {
		return redis.DialURL(redisURL.String(),
			redis.DialConnectTimeout(time.Second), redis.DialReadTimeout(time.Second), redis.DialWriteTimeout(time.Second))
	}}
	defer pool.Close()

	prober, err := readyz.New(
		readyz.Config{Version: envOr("VERSION", version), DeploymentMode: envOr("DEPLOYMENT_MODE", "local"), Log: logLine},
		readyz.Dependency{Name: "redis", TLS: redisURL.Scheme == "rediss", Timeout: time.Second, Ping: func(ctx context.Context) error {
			conn, err := pool.GetContext(ctx)
			if err != nil {
				return err
			}
			defer conn.Close()
			_, err = conn.Do("PING")
			return err
		}},
	)
	if err != nil {
		return err
	}
	if !prober.SelfProbe() {
		go prober.RetrySelfProbe(ctx, time.Second)
	}

	mux := http.NewServeMux()
	mux.HandleFunc("/readyz", prober.Readyz)
	mux.HandleFunc("/health", prober.Health)
	return serve(ctx, mux, func() {
		prober.Drain()
		time.Sleep(drainDelay) // The load balancer keeps sending requests for a moment after the signal.
	})
}

func serve(ctx context.Context, handler http.Handler, drain func()) error {
	listener, err := net.Listen("tcp", net.JoinHostPort(os.Getenv("HOST"), envOr("PORT", "8080")))
	if err != nil {
		return err
	}
	logLine("listening", "address", listener.Addr())
	server := &http.Server{Handler: handler, ReadHeaderTimeout: 5 * time.Second}
	failed := make(chan error, 1)
	go func() { failed <- server.Serve(listener) }()
	select {
	case err := <-failed:
		return err
	case <-ctx.Done():
		drain()
		grace, cancel := context.WithTimeout(context.Background(), 10*time.Second)
		defer cancel()
		return server.Shutdown(grace)
	}
}

func envOr(name, fallback string) string {
	if value := os.Getenv(name); value != "" {
		return value
	}
	return fallback
}

func logLine(message string, keysAndValues ...any) {
	log.Println(append([]any{message}, keysAndValues...)...)
}
