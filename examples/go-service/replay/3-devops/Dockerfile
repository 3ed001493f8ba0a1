FROM golang:1.24 AS build
WORKDIR /src
COPY . .
RUN CGO_ENABLED=0 go build -o /shipping .

FROM scratch
COPY --from=build /shipping /shipping
USER 65532
ENTRYPOINT ["/shipping"]
