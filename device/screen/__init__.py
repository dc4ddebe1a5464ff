"""The kiosk's page, the operator's page and the HTTP interfaces. `server.serve` starts them all."""
