"""gunicorn reads this by itself, so `gunicorn wsgi:app` runs as `usiann serve` does."""

from webapp.serving import gunicorn_settings

globals().update(gunicorn_settings())
