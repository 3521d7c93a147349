"""Django's admin over the benchmark's orders: python3 shop.py FOLDER --port N

Like Topspin's site it has no sign-in, so no session or user is read for a page.
"""

import csv
import sys
from pathlib import Path
from wsgiref.simple_server import WSGIRequestHandler, WSGIServer, make_server

import django
from django.conf import settings

FOLDER, PORT = Path(sys.argv[1]), int(sys.argv[3])
CONTRIB = ["admin", "auth", "contenttypes", "messages"]
PROCESSORS = [
    "django.template.context_processors.request",
    "django.contrib.auth.context_processors.auth",
    "django.contrib.messages.context_processors.messages",
]

sys.modules["shop"] = sys.modules[__name__]
settings.configure(
    SECRET_KEY="benchmark",
    ALLOWED_HOSTS=["127.0.0.1"],
    ROOT_URLCONF=__name__,
    INSTALLED_APPS=[f"django.contrib.{name}" for name in CONTRIB] + ["shop"],
    MIDDLEWARE=["django.middleware.gzip.GZipMiddleware", f"{__name__}.as_administrator"],
    TEMPLATES=[{
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "APP_DIRS": True,
        "OPTIONS": {"context_processors": PROCESSORS},
    }],
    DATABASES={"default": {
        "ENGINE": "django.db.backends.sqlite3",
        "NAME": FOLDER / "shop.sqlite",
        "CONN_MAX_AGE": None,
    }},
    DEFAULT_AUTO_FIELD="django.db.models.AutoField",
    STATIC_URL="/static/",
    USE_TZ=True,
)
django.setup()

from django.contrib import admin
from django.contrib.auth.models import User
from django.contrib.contenttypes.models import ContentType
from django.core.wsgi import get_wsgi_application
from django.db import connection, models
from django.http import HttpResponse
from django.urls import path


def as_administrator(answer):
    def middleware(request):
        request.user = User(id=1, username="admin", is_staff=True, is_superuser=True)
        return answer(request)

    return middleware


class Customer(models.Model):
    name = models.CharField(max_length=100)
    city = models.CharField(max_length=100)

    class Meta:
        app_label = "shop"

    def __str__(self):
        return self.name


class Order(models.Model):
    customer = models.ForeignKey(Customer, on_delete=models.PROTECT)
    placed = models.DateTimeField()
    status = models.CharField(max_length=10, choices=[(s, s) for s in ["open", "sent", "paid"]])
    note = models.CharField(max_length=200)
    freight = models.DecimalField(max_digits=10, decimal_places=2)

    class Meta:
        app_label = "shop"

    def total(self):
        return sum(line.amount() for line in self.line_set.all()) + self.freight


class Line(models.Model):
    order = models.ForeignKey(Order, on_delete=models.PROTECT)
    quantity = models.IntegerField()
    price = models.DecimalField(max_digits=10, decimal_places=2)

    class Meta:
        app_label = "shop"

    def amount(self):
        return (self.quantity or 0) * (self.price or 0)


class Lines(admin.TabularInline):
    model = Line
    readonly_fields = ["amount"]
    extra = 1


@admin.register(Order)
class OrderAdmin(admin.ModelAdmin):
    list_display = ["id", "customer", "placed", "status", "note", "freight", "total"]
    list_select_related = ["customer"]
    list_per_page = 25
    list_filter = ["status"]
    search_fields = ["note", "customer__name"]
    autocomplete_fields = ["customer"]
    readonly_fields = ["total"]
    inlines = [Lines]

    def get_queryset(self, request):
        return super().get_queryset(request).prefetch_related("line_set")


admin.site.register(Customer, search_fields=["name"])
urlpatterns = [path("healthz", lambda _: HttpResponse("ok")), path("", admin.site.urls)]

with connection.schema_editor() as editor:
    for model in [ContentType, Customer, Order, Line]:
        editor.create_model(model)
for model, name in [(Customer, "customers"), (Order, "orders"), (Line, "lines")]:
    with open(FOLDER / f"{name}.csv") as rows:
        model.objects.bulk_create(
            model(**{model._meta.get_field(key).attname: value for key, value in row.items()})
            for row in csv.DictReader(rows)
        )


class Server(WSGIServer):
    request_queue_size = 64


class Handler(WSGIRequestHandler):
    def log_message(self, *_):
        pass


make_server("127.0.0.1", PORT, get_wsgi_application(), Server, Handler).serve_forever()
