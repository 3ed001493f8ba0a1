package main

import (
	"log"
	"net/http"
	"os"
	"time"

	"example.com/shipping/api"
)

func main() {
	server := &http.Server{Addr: ":" + os.Getenv("PORT"), Handler: api.Routes(), ReadHeaderTimeout: 5 * time.Second}
	log.Fatal(server.ListenAndServe())
}
