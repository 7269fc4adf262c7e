from reglamento.cli.main import main

raise SystemExit(main())
