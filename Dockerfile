FROM python:3.12-slim

COPY . /source
RUN pip install --no-cache-dir /source && rm -r /source \
    && useradd --create-home usiann && install -d -o usiann /data

USER usiann
ENV USIANN_HOME=/data
RUN usiann index
VOLUME /data

EXPOSE 8000
HEALTHCHECK --start-period=5m CMD ["python", "-c", "import urllib.request as u; u.urlopen('http://127.0.0.1:8000/healthz')"]
CMD ["usiann", "serve", "--host", "0.0.0.0"]
