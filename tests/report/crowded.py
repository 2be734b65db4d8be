"""A spec with as much on its pages as anyone is likely to put there."""

NAME = "Чорнове розточування корпусу редуктора з найбільшим вильотом шпинделя, перехід"

CROWDED = {
    "id": "ВЕРСТАТ-2А656Ф11-капітальний-ремонт-напрямні-поздовжнього-столу-0001",
    "title": "Напрямні поздовжнього столу горизонтально-розточувального верстата після відновлення "
    "полімерним композитом, перевірочний розрахунок",
    "revision": "Б (після зауважень)",
    "project": "Капітальний ремонт і модернізація верстатів механоскладального цеху № 12",
    "drawing": "2А656Ф11.110.000.000СБ-01/ремонтне-креслення",
    "people": {"prepared": "Інженер-конструктор першої категорії відділу головного механіка"},
    "guide": {
        "type": "flat",
        "length": "600 mm",
        "width": "50 mm",
        "count": 2,
        "overall_width": "500 mm",
        "stroke": "900 mm",
    },
    "materials": {
        "slider": {
            "from": "moglice",
            "name": "Моглайс, нанесений шпателем на фрезеровану поверхню",
        },
        "base": {"from": "sch25", "wear": {"law": "archard", "rate": "1e-6 mm3/(N m)"}},
    },
    "grooves": {
        "type": "cone",
        "depth": "0.2 mm",
        "half_angle": "60 deg",
        "length": "40 mm",
        "pitch": "3 mm",
    },
    "loads": [
        {
            "name": f"{NAME} № {n}",
            "force": f"{20 + 3 * n} kN",
            "moment": f"{(-1) ** n * 450 * n} N m",
            "speed": f"{3 * n} mm/s",
            "time_share": "3.333 %",
        }
        for n in range(1, 31)
    ],
    "life": {"allowable_wear": "0.25 mm", "allowable_base_wear": "0.01 mm", "target": "8000 h"},
}
