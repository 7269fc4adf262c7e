from reglamento.cli.main import start

raise SystemExit(start())
