package api

import (
	"fmt"
	"math"
	"net/http"
	"os"
	"strconv"
)

const (
	baseCents         = 500
	defaultCentsPerKg = 120
	maxKg             = 30
)

func quoteHandler() http.HandlerFunc {
	centsPerKg, err := strconv.Atoi(os.Getenv("CENTS_PER_KG"))
	if err != nil {
		centsPerKg = defaultCentsPerKg
	}
	return func(w http.ResponseWriter, r *http.Request) {
		kg, err := strconv.ParseFloat(r.URL.Query().Get("kg"), 64)
		if err != nil || !(kg > 0 && kg <= maxKg) {
			http.Error(w, "kg must be above 0 and at most 30", http.StatusUnprocessableEntity)
			return
		}
		w.Header().Set("Content-Type", "application/json")
		fmt.Fprintf(w, `{"cents":%d}`, baseCents+int(math.Ceil(kg))*centsPerKg)
	}
}
