// The parts of a Go package that starts one goroutine.
export const STARTS = 'package p\n\nfunc Start(stop chan int) {\n\tgo func() { <-stop }()\n}\n';
export const MAIN = 'package p\nimport ("testing"; "go.uber.org/goleak")\nfunc TestMain(m *testing.M) { goleak.VerifyTestMain(m) }\n';

export const testOf = (body: string) => `package p\nimport ("os"; "testing")\nvar _ = os.Args\nfunc TestIt(t *testing.T) { ${body} }\n`;

/** Bodies for `testOf`. */
export const STOP = 'stop := make(chan int); Start(stop); close(stop)';
export const LEAK = 'Start(make(chan int))';
