using Workerd = import "/workerd/workerd.capnp";

const config :Workerd.Config = (
  services = [
    (name = "program", worker = (
      modules = [(name = "worker", esModule = embed "bundle.js")],
      compatibilityDate = "2025-01-01",
    )),
    # The worker may reach no address.
    (name = "internet", network = (allow = [])),
  ],
);
