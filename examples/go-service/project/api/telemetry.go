package api

import (
	"encoding/json"
	"net/http"
	"os"
	"time"
)

// traced logs each request as one span of the caller's trace.
func traced(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		start := time.Now()
		next.ServeHTTP(w, r)
		entry := map[string]any{"span": r.URL.Path, "traceparent": r.Header.Get("traceparent"), "ms": time.Since(start).Milliseconds()}
		_ = json.NewEncoder(os.Stdout).Encode(entry)
	})
}
