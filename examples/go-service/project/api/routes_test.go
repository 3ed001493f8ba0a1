package api

import (
	"net/http"
	"net/http/httptest"
	"testing"
)

func get(target string) *httptest.ResponseRecorder {
	recorder := httptest.NewRecorder()
	Routes().ServeHTTP(recorder, httptest.NewRequest(http.MethodGet, target, nil))
	return recorder
}

func TestHealth(t *testing.T) {
	if code := get("/health").Code; code != http.StatusOK {
		t.Fatalf("status = %d, want 200", code)
	}
}
