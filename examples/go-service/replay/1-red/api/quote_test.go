package api

import (
	"net/http"
	"testing"
)

func TestQuotePricesEachStartedKilogram(t *testing.T) {
	if body := get("/quote?kg=2.5").Body.String(); body != `{"cents":860}` {
		t.Fatalf("body = %q, want 860 cents", body)
	}
}

func TestQuoteRefusesBadWeights(t *testing.T) {
	for _, kg := range []string{"", "0", "-1", "NaN", "30.1"} {
		if code := get("/quote?kg=" + kg).Code; code != http.StatusUnprocessableEntity {
			t.Errorf("kg=%q: status = %d, want 422", kg, code)
		}
	}
}
