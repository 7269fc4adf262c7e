site_name: reglamento
