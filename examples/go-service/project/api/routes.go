// Package api serves the shipping endpoints.
package api

import "net/http"

// Routes returns every endpoint, traced.
func Routes() http.Handler {
	mux := http.NewServeMux()
	mux.HandleFunc("/health", func(w http.ResponseWriter, _ *http.Request) { w.WriteHeader(http.StatusOK) })
	return traced(mux)
}
