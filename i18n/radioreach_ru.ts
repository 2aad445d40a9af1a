<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru" sourcelanguage="en">
  <context>
    <name>RadioReach</name>
    <message>
      <location filename="../algorithms/adapter/definitions.py" />
      <source>Allowed: {range}.</source>
      <translation>Допустимо: {range}.</translation>
    </message>
    <message>
      <location filename="../algorithms/adapter/definitions.py" />
      <source>All files</source>
      <translation>Все файлы</translation>
    </message>
    <message>
      <location filename="../algorithms/adapter/dialog.py" />
      <source>Match columns…</source>
      <translation>Сопоставить столбцы…</translation>
    </message>
    <message>
      <location filename="../algorithms/adapter/match_columns.py" />
      <source>Layer</source>
      <translation>Слой</translation>
    </message>
    <message>
      <location filename="../algorithms/adapter/match_columns.py" />
      <source>Cannot be read</source>
      <translation>Не читается</translation>
    </message>
    <message>
      <location filename="../algorithms/adapter/match_columns.py" />
      <source>Choose a layer first.</source>
      <translation>Сначала выберите слой.</translation>
    </message>
    <message>
      <location filename="../algorithms/adapter/match_columns.py" />
      <source>As its header says</source>
      <translation>По заголовку</translation>
    </message>
    <message>
      <location filename="../algorithms/adapter/match_columns.py" />
      <source>Ignored</source>
      <translation>Пропускается</translation>
    </message>
    <message>
      <location filename="../algorithms/adapter/options.py" />
      <source>Correct it in Settings ▸ Options ▸ Processing ▸ Providers ▸ RadioReach.</source>
      <translation>Исправьте это в меню Установки ▸ Параметры ▸ Анализ данных ▸ Провайдеры ▸ RadioReach.</translation>
    </message>
    <message>
      <location filename="../algorithms/adapter/packages.py" />
      <source>The Python package {package} {version} is too old or damaged: {oldest} or later is needed. Update QGIS, or update the package and restart QGIS:
{command}</source>
      <translation>Пакет Python {package} {version} устарел или повреждён: нужна версия {oldest} или новее. Обновите QGIS либо обновите пакет и перезапустите QGIS:
{command}</translation>
    </message>
    <message>
      <location filename="../algorithms/adapter/packages.py" />
      <source>This needs the Python package {package}, which is not installed. Install it, then restart QGIS:
{command}</source>
      <translation>Нужен пакет Python {package}, но он не установлен. Установите его и перезапустите QGIS:
{command}</translation>
    </message>
    <message>
      <location filename="../algorithms/adapter/tool.py" />
      <source>Its page in the manual</source>
      <translation>Страница в руководстве</translation>
    </message>
    <message>
      <location filename="../algorithms/adapter/tool.py" />
      <source>Cancelled. No file was written or changed.</source>
      <translation>Отменено. Файлы не записаны и не изменены.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/coastline.py" />
      <source>QGIS's coastline</source>
      <translation>Береговая линия QGIS</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/loaded.py" />
      <source>The run would replace the file of {layers}, which is being edited. Stop editing, or choose another name. No file was changed.</source>
      <translation>Запуск заменил бы файл слоя {layers}, который сейчас редактируется. Завершите редактирование или выберите другое имя. Ни один файл не изменён.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/loaded.py" />
      <source>Before {time}</source>
      <translation>До {time}</translation>
    </message>
    <message>
      <location filename="../algorithms/menu.py" />
      <source>Make a first map…</source>
      <translation>Построить первую карту…</translation>
    </message>
    <message>
      <location filename="../algorithms/menu.py" />
      <source>Land</source>
      <translation>Суша</translation>
    </message>
    <message>
      <location filename="../algorithms/menu.py" />
      <source>Coastline</source>
      <translation>Береговая линия</translation>
    </message>
    <message>
      <location filename="../algorithms/models/builder.py" />
      <source>Ready-made models</source>
      <translation>Готовые модели</translation>
    </message>
    <message>
      <location filename="../algorithms/models/hf_season.py" />
      <source>Season (the HFCC's ZIP, or any list of stations)</source>
      <translation>Сезон (ZIP-архив HFCC или любой список станций)</translation>
    </message>
    <message>
      <location filename="../algorithms/models/hf_season.py" />
      <source>Month</source>
      <translation>Месяц</translation>
    </message>
    <message>
      <location filename="../algorithms/models/hf_season.py" />
      <source>Hour (UTC)</source>
      <translation>Час (UTC)</translation>
    </message>
    <message>
      <location filename="../algorithms/models/hf_season.py" />
      <source>Reliability that counts as service (%)</source>
      <translation>Надёжность, достаточная для обслуживания (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/models/hf_season.py" />
      <source>Reliability</source>
      <translation>Надёжность</translation>
    </message>
    <message>
      <location filename="../algorithms/models/hf_season.py" />
      <source>Transmitters</source>
      <translation>Передатчики</translation>
    </message>
    <message>
      <location filename="../algorithms/models/hf_season.py" />
      <source>Signal-to-interference ratio</source>
      <translation>Отношение сигнал/помеха</translation>
    </message>
    <message>
      <location filename="../algorithms/models/hf_season.py" />
      <source>Strongest interferer</source>
      <translation>Сильнейшая мешающая станция</translation>
    </message>
    <message>
      <location filename="../algorithms/models/hf_season.py" />
      <source>Pixel size (°)</source>
      <translation>Размер пикселя (°)</translation>
    </message>
    <message>
      <location filename="../algorithms/models/hf_season.py" />
      <source>Service area</source>
      <translation>Зона обслуживания</translation>
    </message>
    <message>
      <location filename="../algorithms/models/hf_season.py" />
      <source>Report</source>
      <translation>Отчёт</translation>
    </message>
    <message>
      <location filename="../algorithms/models/hf_season.py" />
      <source>Service limited by noise and interference</source>
      <translation>Обслуживание, ограниченное шумом и помехами</translation>
    </message>
    <message>
      <location filename="../algorithms/models/hf_season.py" />
      <source>A broadcast in its HF season</source>
      <translation>Передача в сезонном расписании ВЧ</translation>
    </message>
    <message>
      <location filename="../algorithms/models/hf_season.py" />
      <source>Reads a season, maps one broadcast against all that is on the air with it, outlines where it is reliable despite noise and interference, and makes a page.</source>
      <translation>Читает сезонное расписание, строит карту одной передачи с учётом всех, кто работает одновременно с ней, очерчивает зону надёжного приёма при шуме и помехах и создаёт страницу.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/recipes.py" />
      <source>Hour of the report (UTC)</source>
      <translation>Час для отчёта (UTC)</translation>
    </message>
    <message>
      <location filename="../algorithms/models/recipes.py" />
      <source>Required XPD (dB)</source>
      <translation>Требуемая XPD (дБ)</translation>
    </message>
    <message>
      <location filename="../algorithms/models/recipes.py" />
      <source>XPD</source>
      <translation>XPD</translation>
    </message>
    <message>
      <location filename="../algorithms/models/recipes.py" />
      <source>dB</source>
      <translation>дБ</translation>
    </message>
    <message>
      <location filename="../algorithms/models/recipes.py" />
      <source>Empty: the whole year.</source>
      <translation>Пусто: весь год.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/recipes.py" />
      <source>Field strength</source>
      <translation>Напряжённость поля</translation>
    </message>
    <message>
      <location filename="../algorithms/models/recipes.py" />
      <source>NAVTEX service area</source>
      <translation>Зона обслуживания NAVTEX</translation>
    </message>
    <message>
      <location filename="../algorithms/models/recipes.py" />
      <source>Field strength by day</source>
      <translation>Напряжённость поля днём</translation>
    </message>
    <message>
      <location filename="../algorithms/models/recipes.py" />
      <source>Field strength at night</source>
      <translation>Напряжённость поля ночью</translation>
    </message>
    <message>
      <location filename="../algorithms/models/recipes.py" />
      <source>Service area by day</source>
      <translation>Зона обслуживания днём</translation>
    </message>
    <message>
      <location filename="../algorithms/models/recipes.py" />
      <source>Fading zone</source>
      <translation>Зона замираний</translation>
    </message>
    <message>
      <location filename="../algorithms/models/recipes.py" />
      <source>Service area free of fading</source>
      <translation>Зона обслуживания без замираний</translation>
    </message>
    <message>
      <location filename="../algorithms/models/recipes.py" />
      <source>Frequencies to choose from (MHz)</source>
      <translation>Частоты для выбора (МГц)</translation>
    </message>
    <message>
      <location filename="../algorithms/models/recipes.py" />
      <source>Best frequency</source>
      <translation>Лучшая частота</translation>
    </message>
    <message>
      <location filename="../algorithms/models/recipes.py" />
      <source>Reliability of the best frequency</source>
      <translation>Надёжность лучшей частоты</translation>
    </message>
    <message>
      <location filename="../algorithms/models/recipes.py" />
      <source>Required C/N (dB)</source>
      <translation>Требуемое C/N (дБ)</translation>
    </message>
    <message>
      <location filename="../algorithms/models/recipes.py" />
      <source>Carrier-to-noise ratio (C/N)</source>
      <translation>Отношение несущая/шум (C/N)</translation>
    </message>
    <message>
      <location filename="../algorithms/models/recipes.py" />
      <source>Cross-polar discrimination (XPD)</source>
      <translation>Развязка по кроссполяризации (XPD)</translation>
    </message>
    <message>
      <location filename="../algorithms/models/recipes.py" />
      <source>Where the XPD is too low</source>
      <translation>Где XPD недостаточна</translation>
    </message>
    <message>
      <location filename="../algorithms/models/recipes.py" />
      <source>NAVTEX service area to report</source>
      <translation>Зона обслуживания NAVTEX с отчётом</translation>
    </message>
    <message>
      <location filename="../algorithms/models/recipes.py" />
      <source>Maps the ground wave and outlines where it meets the limits of the NAVTEX preset in the noise of the worst month and hour. Puts both on a page.</source>
      <translation>Строит карту земной волны и обводит область, где она отвечает пределам набора NAVTEX при шуме худшего месяца и часа. Помещает обе на страницу.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/recipes.py" />
      <source>MF by day and night, with the fading zone</source>
      <translation>СЧ днём и ночью с зоной замираний</translation>
    </message>
    <message>
      <location filename="../algorithms/models/recipes.py" />
      <source>Maps the field by day and at night. Outlines the service area by day, the fading zone (the waves within 8 dB), and the part of the day's area that is free of fading.</source>
      <translation>Строит карты поля днём и ночью. Оконтуривает дневную зону обслуживания, зону замираний (волны различаются не более чем на 8 дБ) и часть дневной зоны, свободную от замираний.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/recipes.py" />
      <source>The best HF frequency through the day</source>
      <translation>Лучшая частота ВЧ в течение суток</translation>
    </message>
    <message>
      <location filename="../algorithms/models/recipes.py" />
      <source>Maps the most reliable of your frequencies, and its reliability, with a band for each hour. Makes a page of one hour. Where none reaches 10%, the map is empty.</source>
      <translation>Строит карты самой надёжной из ваших частот и её надёжности, с каналом для каждого часа. Создаёт страницу для одного часа. Там, где ни одна частота не достигает 10%, карта пуста.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/recipes.py" />
      <source>Where a satellite link meets its C/N and its XPD</source>
      <translation>Где спутниковая линия обеспечивает C/N и XPD</translation>
    </message>
    <message>
      <location filename="../algorithms/models/recipes.py" />
      <source>Maps both for a percentage of time, outlines where both limits are met, and makes a page. The XPD is extended above 60° of elevation, and is met where no rain falls.</source>
      <translation>Строит карты обеих величин для заданного процента времени, оконтуривает область, где соблюдены оба порога, и создаёт страницу. XPD рассчитывается и при углах места более 60°, а там, где нет дождей, считается обеспеченной.</translation>
    </message>
    <message>
      <location filename="../algorithms/page/caption.py" />
      <source>Limit of service: {limit}</source>
      <translation>Порог обслуживания: {limit}</translation>
    </message>
    <message>
      <location filename="../algorithms/page/caption.py" />
      <source>Method</source>
      <translation>Метод</translation>
    </message>
    <message>
      <location filename="../algorithms/page/caption.py" />
      <source>Settings</source>
      <translation>Параметры</translation>
    </message>
    <message>
      <location filename="../algorithms/page/caption.py" />
      <source>The raster was not made by RadioReach, and records no method or settings.</source>
      <translation>Растр создан не в RadioReach и не содержит сведений о методе и параметрах.</translation>
    </message>
    <message>
      <location filename="../algorithms/page/caption.py" />
      <source>Further remarks on the input data are kept with the map's file: {count}.</source>
      <translation>Другие замечания об исходных данных хранятся в файле карты: {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/page/caption.py" />
      <source>“{name}” (feature {id} of “{layer}”)</source>
      <translation>«{name}» (объект {id} слоя «{layer}»)</translation>
    </message>
    <message>
      <location filename="../algorithms/page/caption.py" />
      <source>Built-in map of land and sea</source>
      <translation>Встроенная карта суши и моря</translation>
    </message>
    <message>
      <location filename="../algorithms/page/caption.py" />
      <source>Each station's own</source>
      <translation>Своё у каждой станции</translation>
    </message>
    <message>
      <location filename="../algorithms/page/contents.py" />
      <source>The map's extent is empty. Set EXTENT again, or leave it out.</source>
      <translation>Охват карты пуст. Задайте EXTENT заново или не указывайте его.</translation>
    </message>
    <message>
      <location filename="../algorithms/page/export.py" />
      <source>the page is too large for the memory at this DPI</source>
      <translation>при таком разрешении страница не помещается в памяти</translation>
    </message>
    <message>
      <location filename="../algorithms/page/layout.py" />
      <source>“{path}” is no layout template with a map. In QGIS's layout designer, add a map and choose Layout ▸ Save as Template.</source>
      <translation>«{path}» не является шаблоном макета с картой. Добавьте карту в редакторе макетов QGIS и выберите «Макет ▸ Сохранить как шаблон».</translation>
    </message>
    <message>
      <location filename="../algorithms/page/layout.py" />
      <source>km</source>
      <translation>км</translation>
    </message>
    <message>
      <location filename="../algorithms/page/legend.py" />
      <source>{title}: the first {shown} of {count}</source>
      <translation>{title}: первые {shown} из {count}</translation>
    </message>
    <message>
      <location filename="../algorithms/page/printing.py" />
      <source>The layout is “{path}”.</source>
      <translation>Макет: «{path}».</translation>
    </message>
    <message>
      <location filename="../algorithms/page/printing.py" />
      <source>The raster has {count} bands, and a report at most {most} pages. Switch {setting} off, or map fewer.</source>
      <translation>Каналов в растре: {count}, а страниц в отчёте не более {most}. Выключите {setting} или постройте меньше каналов.</translation>
    </message>
    <message>
      <location filename="../algorithms/page/printing.py" />
      <source>{area} km²</source>
      <translation>{area} км²</translation>
    </message>
    <message>
      <location filename="../algorithms/page/printing.py" />
      <source>people: {count}</source>
      <translation>жителей: {count}</translation>
    </message>
    <message>
      <location filename="../algorithms/page/settings.py" />
      <source>{setting}: a layer cannot be opened. Repair it, or leave it out.</source>
      <translation>{setting}: один из слоёв не открывается. Исправьте или исключите его.</translation>
    </message>
    <message>
      <location filename="../algorithms/page/settings.py" />
      <source>{setting} is a PDF or a PNG: end “{path}” with .pdf or .png.</source>
      <translation>Результат {setting} записывается в PDF или PNG: имя «{path}» должно оканчиваться на .pdf или .png.</translation>
    </message>
    <message>
      <location filename="../algorithms/page/settings.py" />
      <source>Title</source>
      <translation>Заголовок</translation>
    </message>
    <message>
      <location filename="../algorithms/page/settings.py" />
      <source>Service areas to outline</source>
      <translation>Зоны обслуживания для показа контуром</translation>
    </message>
    <message>
      <location filename="../algorithms/page/settings.py" />
      <source>The legend names them by their column label, or else by the layer's name.</source>
      <translation>В легенде они подписываются по столбцу label, а если его нет — по имени слоя.</translation>
    </message>
    <message>
      <location filename="../algorithms/page/settings.py" />
      <source>A page for each band</source>
      <translation>Страница для каждого канала</translation>
    </message>
    <message>
      <location filename="../algorithms/page/settings.py" />
      <source>For each hour or frequency, all in one frame. A PDF holds them all; PNGs are numbered.</source>
      <translation>Для каждого часа или частоты, в одной рамке. PDF содержит их все; файлы PNG нумеруются.</translation>
    </message>
    <message>
      <location filename="../algorithms/page/settings.py" />
      <source>Layers to show with it</source>
      <translation>Дополнительные слои</translation>
    </message>
    <message>
      <location filename="../algorithms/page/settings.py" />
      <source>Towns, roads or routes, in their own styles. A raster layer lies under the coverage.</source>
      <translation>Города, дороги или маршруты в их собственных стилях. Растровый слой лежит под покрытием.</translation>
    </message>
    <message>
      <location filename="../algorithms/page/settings.py" />
      <source>Without a layer, those that the raster records.</source>
      <translation>Если слой не задан — те, что записаны в растре.</translation>
    </message>
    <message>
      <location filename="../algorithms/page/settings.py" />
      <source>Layout template</source>
      <translation>Шаблон макета</translation>
    </message>
    <message>
      <location filename="../algorithms/page/settings.py" />
      <source>A QGIS layout template (.qpt). The log says where the standard one is, to copy.</source>
      <translation>Шаблон макета QGIS (.qpt). В журнале указано, откуда скопировать стандартный.</translation>
    </message>
    <message>
      <location filename="../algorithms/page/settings.py" />
      <source>Resolution (dpi)</source>
      <translation>Разрешение (точек на дюйм)</translation>
    </message>
    <message>
      <location filename="../algorithms/page/settings.py" />
      <source>Resolution</source>
      <translation>Разрешение</translation>
    </message>
    <message>
      <location filename="../algorithms/styles/attach.py" />
      <source>“{path}” is the style of an input, and is left as it is.</source>
      <translation>«{path}» — стиль одного из входных слоёв, поэтому он оставлен без изменений.</translation>
    </message>
    <message>
      <location filename="../algorithms/styles/vector.py" />
      <source>mS/m</source>
      <translation>мСм/м</translation>
    </message>
    <message>
      <location filename="../algorithms/styles/vector.py" />
      <source>Ice</source>
      <translation>Лёд</translation>
    </message>
    <message>
      <location filename="../algorithms/styles/vector.py" />
      <source>Sea</source>
      <translation>Море</translation>
    </message>
    <message>
      <location filename="../algorithms/styles/vector.py" />
      <source>Lake</source>
      <translation>Озеро</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/applystyle.py" />
      <source>Apply a style</source>
      <translation>Применение стиля</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/applystyle.py" />
      <source>It needs a raster.</source>
      <translation>Нужен растр.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/applystyle.py" />
      <source>Gives any raster one of RadioReach's styles, or shows another of its bands.</source>
      <translation>Назначает любому растру один из стилей RadioReach или показывает другой его канал.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/applystyle.py" />
      <source>The pixels are not changed. A raster that RadioReach did not make has no style of its own: it gets round classes over the range of its values.</source>
      <translation>Пиксели не изменяются. У растра, созданного не в RadioReach, нет собственного стиля: диапазон его значений делится на классы с круглыми границами.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/coveragereport.py" />
      <source>Coverage report</source>
      <translation>Отчёт о покрытии</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/coveragereport.py" />
      <source>Makes a PDF or PNG page of a raster, for a client.</source>
      <translation>Создаёт из растра страницу PDF или PNG для заказчика.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/coveragereport.py" />
      <source>The method, the settings and the transmitters are read from the raster's metadata. The map keeps the layer's colours and CRS. The page comes from a print layout template, which you can replace with your own.</source>
      <translation>Метод, параметры и передатчики берутся из метаданных растра. Карта сохраняет цвета и систему координат слоя. Страница строится по шаблону макета, который можно заменить своим.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/loadsamples.py" />
      <source>NAVTEX stations</source>
      <translation>Станции NAVTEX</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/loadsamples.py" />
      <source>MF transmitter</source>
      <translation>Передатчик СЧ</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/loadsamples.py" />
      <source>HF transmitter</source>
      <translation>Передатчик ВЧ</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/loadsamples.py" />
      <source>HF net: base</source>
      <translation>КВ-сеть: база</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/loadsamples.py" />
      <source>HF net: offices</source>
      <translation>КВ-сеть: отделения</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/loadsamples.py" />
      <source>VSAT sites</source>
      <translation>Станции VSAT</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/loadsamples.py" />
      <source>Load the sample layers</source>
      <translation>Загрузка примеров слоёв</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/loadsamples.py" />
      <source>It needs nothing.</source>
      <translation>Исходные данные не нужны.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/loadsamples.py" />
      <source>Gives you stations to try the tools with: NAVTEX, MF, HF and VSAT.</source>
      <translation>Даёт станции для пробы инструментов: NAVTEX, СЧ, ВЧ и VSAT.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/loadsamples.py" />
      <source>They are copies that you can edit. They are not for navigation or licensing.</source>
      <translation>Это копии, их можно редактировать. Они не предназначены для навигации или лицензирования.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/loadsamples.py" />
      <source>A sample HF season, to import: “{path}”.</source>
      <translation>Пример ВЧ-сезона для импорта: «{path}».</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/restyle.py" />
      <source>The band is in {unit}, but the style's legend is in {other}.</source>
      <translation>Значения канала даны в {unit}, а легенда стиля — в {other}.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/style_settings.py" />
      <source>Style</source>
      <translation>Стиль</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/style_settings.py" />
      <source>The raster's own</source>
      <translation>Собственный стиль растра</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/style_settings.py" />
      <source>Limit of service (in the raster's unit)</source>
      <translation>Порог обслуживания (в единицах растра)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/style_settings.py" />
      <source>Threshold</source>
      <translation>Порог</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/style_settings.py" />
      <source>Lower values are transparent; for attenuation, delay and noise, higher ones.</source>
      <translation>Значения ниже порога прозрачны, а для ослабления, задержки и шума — значения выше порога.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/style_settings.py" />
      <source>Save the style beside the file</source>
      <translation>Сохранить стиль рядом с файлом</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/style_settings.py" />
      <source>The file then opens with it. A style of your own there is kept as .qml.bak.</source>
      <translation>Тогда файл будет открываться с этим стилем. Ваш прежний стиль сохранится как .qml.bak.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/style_settings.py" />
      <source>Styled raster</source>
      <translation>Растр со стилем</translation>
    </message>
    <message>
      <location filename="../engine/antennas/broadcasting.py" />
      <source>a dipole with a reflector, at the height of the resonant element</source>
      <translation>диполь с рефлектором на высоте резонансного элемента</translation>
    </message>
    <message>
      <location filename="../engine/antennas/broadcasting.py" />
      <source>a quarter-wave vertical, with no beam</source>
      <translation>четвертьволновый вертикальный вибратор без направленности</translation>
    </message>
    <message>
      <location filename="../engine/antennas/towers.py" />
      <source>The towers cancel in every direction. Check spacings and phases.</source>
      <translation>Поля мачт взаимно гасятся во всех направлениях. Проверьте разносы и фазы.</translation>
    </message>
    <message>
      <location filename="../engine/antennas/voacap.py" />
      <source>it must start with the number of parameters, from 2 to 40.</source>
      <translation>в начале должно стоять число параметров, от 2 до 40.</translation>
    </message>
    <message>
      <location filename="../engine/antennas/voacap.py" />
      <source>the type is {type} ({family}: “{title}”), which is not read.</source>
      <translation>тип {type} ({family}: «{title}») не читается.</translation>
    </message>
    <message>
      <location filename="../engine/antennas/voacap.py" />
      <source>the file ends too early.</source>
      <translation>файл обрывается раньше времени.</translation>
    </message>
    <message>
      <location filename="../engine/antennas/voacap.py" />
      <source>Antenna file “{path}”, line {line}: {problem} Correct it, or choose a VOACAP file of type 0 to 11, 13 or 14.</source>
      <translation>Файл антенны «{path}», строка {line}: {problem} Исправьте его или выберите файл VOACAP типа 0–11, 13 или 14.</translation>
    </message>
    <message>
      <location filename="../engine/antennas/voacap.py" />
      <source>“{value}” is not a number.</source>
      <translation>«{value}» не является числом.</translation>
    </message>
    <message>
      <location filename="../engine/antennas/voacap.py" />
      <source>no antenna has a gain of {gain} dBi.</source>
      <translation>антенн с усилением {gain} дБи не бывает.</translation>
    </message>
    <message>
      <location filename="../engine/antennas/voacap.py" />
      <source>it has {count} numbers where {expected} belong.</source>
      <translation>чисел в ней {count}, а должно быть {expected}.</translation>
    </message>
    <message>
      <location filename="../engine/antennas/voacap.py" />
      <source>it starts with {value} where {expected} belongs.</source>
      <translation>она начинается с {value}, а должна с {expected}.</translation>
    </message>
    <message>
      <location filename="../engine/antennas/voacap.py" />
      <source>the table has ended, but the file goes on.</source>
      <translation>таблица закончилась, а файл продолжается.</translation>
    </message>
    <message>
      <location filename="../engine/antennas/voacap.py" />
      <source>there is no such file</source>
      <translation>такого файла нет</translation>
    </message>
    <message>
      <location filename="../engine/antennas/voacap.py" />
      <source>Cannot read the antenna file “{path}”: {reason}. Choose another.</source>
      <translation>Не удаётся прочитать файл антенны «{path}»: {reason}. Выберите другой.</translation>
    </message>
    <message>
      <location filename="../engine/antennas/voacap.py" />
      <source>The antenna file “{path}” is larger than {most} MB, the limit. Choose a VOACAP file of type 0 to 11, 13 or 14.</source>
      <translation>Файл антенны «{path}» больше предела в {most} МБ. Выберите файл VOACAP типа 0–11, 13 или 14.</translation>
    </message>
    <message>
      <location filename="../engine/cli.py" />
      <source>Error: {text}</source>
      <translation>Ошибка: {text}</translation>
    </message>
    <message>
      <location filename="../engine/cli.py" />
      <source>The rows were not saved. Give {option} and the name of a file.</source>
      <translation>Строки не сохранены. Укажите {option} и имя файла.</translation>
    </message>
    <message>
      <location filename="../engine/cli.py" />
      <source>“{name}” is no option of {tool}. The nearest are: {nearest}.</source>
      <translation>У {tool} нет параметра «{name}». Ближайшие: {nearest}.</translation>
    </message>
    <message>
      <location filename="../engine/common/errors.py" />
      <source>“{text}”</source>
      <translation>«{text}»</translation>
    </message>
    <message>
      <location filename="../engine/common/errors.py" />
      <source>, </source>
      <translation>, </translation>
    </message>
    <message>
      <location filename="../engine/common/errors.py" />
      <source>{items} and {count} more</source>
      <translation>{items} и ещё {count}</translation>
    </message>
    <message>
      <location filename="../engine/domain/__init__.py" />
      <source>{low} or more</source>
      <translation>не менее {low}</translation>
    </message>
    <message>
      <location filename="../engine/domain/__init__.py" />
      <source>{low} to {high}</source>
      <translation>от {low} до {high}</translation>
    </message>
    <message>
      <location filename="../engine/domain/__init__.py" />
      <source>{name} is {value}; it must be {range}.</source>
      <translation>{name}: задано {value}, а должно быть {range}.</translation>
    </message>
    <message>
      <location filename="../engine/domain/__init__.py" />
      <source>Latitude</source>
      <translation>Широта</translation>
    </message>
    <message>
      <location filename="../engine/domain/__init__.py" />
      <source>Longitude</source>
      <translation>Долгота</translation>
    </message>
    <message>
      <location filename="../engine/domain/__init__.py" />
      <source>Power</source>
      <translation>Мощность</translation>
    </message>
    <message>
      <location filename="../engine/domain/__init__.py" />
      <source>kW</source>
      <translation>кВт</translation>
    </message>
    <message>
      <location filename="../engine/domain/__init__.py" />
      <source>Bandwidth</source>
      <translation>Ширина полосы</translation>
    </message>
    <message>
      <location filename="../engine/domain/__init__.py" />
      <source>Hz</source>
      <translation>Гц</translation>
    </message>
    <message>
      <location filename="../engine/domain/earthspace.py" />
      <source>Frequency</source>
      <translation>Частота</translation>
    </message>
    <message>
      <location filename="../engine/domain/earthspace.py" />
      <source>GHz</source>
      <translation>ГГц</translation>
    </message>
    <message>
      <location filename="../engine/domain/earthspace.py" />
      <source>Percentage of time</source>
      <translation>Процент времени</translation>
    </message>
    <message>
      <location filename="../engine/domain/earthspace.py" />
      <source>Elevation</source>
      <translation>Угол места</translation>
    </message>
    <message>
      <location filename="../engine/domain/earthspace.py" />
      <source>Tilt</source>
      <translation>Наклон поляризации</translation>
    </message>
    <message>
      <location filename="../engine/domain/earthspace.py" />
      <source>Dish diameter</source>
      <translation>Диаметр антенны</translation>
    </message>
    <message>
      <location filename="../engine/domain/earthspace.py" />
      <source>m</source>
      <translation>м</translation>
    </message>
    <message>
      <location filename="../engine/domain/earthspace.py" />
      <source>Efficiency</source>
      <translation>Коэффициент использования поверхности</translation>
    </message>
    <message>
      <location filename="../engine/domain/earthspace.py" />
      <source>EIRP</source>
      <translation>Э.и.и.м.</translation>
    </message>
    <message>
      <location filename="../engine/domain/earthspace.py" />
      <source>dBW</source>
      <translation>дБВт</translation>
    </message>
    <message>
      <location filename="../engine/domain/earthspace.py" />
      <source>Altitude of the orbit</source>
      <translation>Высота орбиты</translation>
    </message>
    <message>
      <location filename="../engine/domain/earthspace.py" />
      <source>Margin</source>
      <translation>Запас</translation>
    </message>
    <message>
      <location filename="../engine/domain/earthspace.py" />
      <source>Altitude</source>
      <translation>Высота</translation>
    </message>
    <message>
      <location filename="../engine/domain/earthspace.py" />
      <source>Rain rate</source>
      <translation>Интенсивность дождя</translation>
    </message>
    <message>
      <location filename="../engine/domain/earthspace.py" />
      <source>mm/h</source>
      <translation>мм/ч</translation>
    </message>
    <message>
      <location filename="../engine/domain/earthspace.py" />
      <source>Cloud liquid water</source>
      <translation>Водозапас облаков</translation>
    </message>
    <message>
      <location filename="../engine/domain/earthspace.py" />
      <source>kg/m²</source>
      <translation>кг/м²</translation>
    </message>
    <message>
      <location filename="../engine/domain/groundwave.py" />
      <source>kHz</source>
      <translation>кГц</translation>
    </message>
    <message>
      <location filename="../engine/domain/groundwave.py" />
      <source>Distance</source>
      <translation>Расстояние</translation>
    </message>
    <message>
      <location filename="../engine/domain/groundwave.py" />
      <source>Transmitting antenna height</source>
      <translation>Высота передающей антенны</translation>
    </message>
    <message>
      <location filename="../engine/domain/groundwave.py" />
      <source>Receiving antenna height</source>
      <translation>Высота приёмной антенны</translation>
    </message>
    <message>
      <location filename="../engine/domain/groundwave.py" />
      <source>Surface refractivity</source>
      <translation>Приземный индекс рефракции</translation>
    </message>
    <message>
      <location filename="../engine/domain/groundwave.py" />
      <source>Conductivity</source>
      <translation>Проводимость</translation>
    </message>
    <message>
      <location filename="../engine/domain/groundwave.py" />
      <source>S/m</source>
      <translation>См/м</translation>
    </message>
    <message>
      <location filename="../engine/domain/groundwave.py" />
      <source>Relative permittivity</source>
      <translation>Относительная диэлектрическая проницаемость</translation>
    </message>
    <message>
      <location filename="../engine/domain/groundwave.py" />
      <source>Mast efficiency</source>
      <translation>КПД мачты</translation>
    </message>
    <message>
      <location filename="../engine/domain/groundwave.py" />
      <source>Electrical height of the mast</source>
      <translation>Электрическая высота мачты</translation>
    </message>
    <message>
      <location filename="../engine/domain/groundwave.py" />
      <source>Sea, average salinity</source>
      <translation>Море, средняя солёность</translation>
    </message>
    <message>
      <location filename="../engine/domain/groundwave.py" />
      <source>Sea, low salinity</source>
      <translation>Море, низкая солёность</translation>
    </message>
    <message>
      <location filename="../engine/domain/groundwave.py" />
      <source>Fresh water</source>
      <translation>Пресная вода</translation>
    </message>
    <message>
      <location filename="../engine/domain/groundwave.py" />
      <source>Land, very good</source>
      <translation>Суша, очень хорошая проводимость</translation>
    </message>
    <message>
      <location filename="../engine/domain/groundwave.py" />
      <source>Wet ground</source>
      <translation>Влажная почва</translation>
    </message>
    <message>
      <location filename="../engine/domain/groundwave.py" />
      <source>Medium dry ground</source>
      <translation>Умеренно сухая почва</translation>
    </message>
    <message>
      <location filename="../engine/domain/groundwave.py" />
      <source>Dry ground</source>
      <translation>Сухая почва</translation>
    </message>
    <message>
      <location filename="../engine/domain/groundwave.py" />
      <source>Very dry ground</source>
      <translation>Очень сухая почва</translation>
    </message>
    <message>
      <location filename="../engine/domain/groundwave.py" />
      <source>Fresh-water ice, −1 °C</source>
      <translation>Пресноводный лёд, −1 °C</translation>
    </message>
    <message>
      <location filename="../engine/domain/groundwave.py" />
      <source>Fresh-water ice, −10 °C</source>
      <translation>Пресноводный лёд, −10 °C</translation>
    </message>
    <message>
      <location filename="../engine/domain/groundwave.py" />
      <source>The land's conductivity was assumed.</source>
      <translation>Проводимость суши принята предположительно.</translation>
    </message>
    <message>
      <location filename="../engine/domain/groundwave.py" />
      <source>The land's conductivity is an estimate from sediment, temperature and farmland. It is not measured, and it is not ITU-R P.832.</source>
      <translation>Проводимость суши оценена по осадочным породам, температуре и пашне. Она не измерена и не взята из МСЭ-R P.832.</translation>
    </message>
    <message>
      <location filename="../engine/domain/groundwave.py" />
      <source>In North America, nine paths in ten were within a factor of 3 of the FCC's map, which is about 11 dB over 100 km at 1 MHz. Elsewhere it is unproven. The field can be 15 to 25 dB too high on sandy or wooded coastal plains, and 15 dB too low in desert basins. Prefer a national map or measurements.</source>
      <translation>В Северной Америке девять трасс из десяти отличались от карты FCC не более чем в 3 раза, то есть примерно на 11 дБ на 100 км при 1 МГц. В других местах оценка не проверена. Поле может быть завышено на 15–25 дБ на песчаных или лесистых прибрежных равнинах и занижено на 15 дБ в пустынных впадинах. Лучше взять национальную карту или измерения.</translation>
    </message>
    <message>
      <location filename="../engine/domain/groundwave.py" />
      <source>The effect of a DEM's terrain comes from an integral equation. It is no part of P.368, and has been compared with exact solutions but not with measurements.</source>
      <translation>Влияние рельефа по ЦМР рассчитывается по интегральному уравнению. Оно не входит в P.368 и сверено с точными решениями, но не с измерениями.</translation>
    </message>
    <message>
      <location filename="../engine/domain/groundwave.py" />
      <source>Ice sheets</source>
      <translation>Ледниковые щиты</translation>
    </message>
    <message>
      <location filename="../engine/domain/groundwave.py" />
      <source>Lakes</source>
      <translation>Озёра</translation>
    </message>
    <message>
      <location filename="../engine/domain/groundwave.py" />
      <source>Baltic Sea</source>
      <translation>Балтийское море</translation>
    </message>
    <message>
      <location filename="../engine/domain/groundwave.py" />
      <source>{conductivity} S/m, ε {permittivity}</source>
      <translation>{conductivity} См/м, ε {permittivity}</translation>
    </message>
    <message>
      <location filename="../engine/domain/hf.py" />
      <source>MHz</source>
      <translation>МГц</translation>
    </message>
    <message>
      <location filename="../engine/domain/hf.py" />
      <source>Sunspot number</source>
      <translation>Число солнечных пятен</translation>
    </message>
    <message>
      <location filename="../engine/domain/hf.py" />
      <source>Solar flux</source>
      <translation>Поток радиоизлучения Солнца</translation>
    </message>
    <message>
      <location filename="../engine/domain/hf.py" />
      <source>Bearing</source>
      <translation>Азимут</translation>
    </message>
    <message>
      <location filename="../engine/domain/hf.py" />
      <source>Antenna height</source>
      <translation>Высота антенны</translation>
    </message>
    <message>
      <location filename="../engine/domain/hf.py" />
      <source>Number of dipoles</source>
      <translation>Число диполей</translation>
    </message>
    <message>
      <location filename="../engine/domain/hf.py" />
      <source>Height in wavelengths</source>
      <translation>Высота в длинах волн</translation>
    </message>
    <message>
      <location filename="../engine/domain/hf.py" />
      <source>Slew</source>
      <translation>Поворот луча</translation>
    </message>
    <message>
      <location filename="../engine/domain/hf.py" />
      <source>Year</source>
      <translation>Год</translation>
    </message>
    <message>
      <location filename="../engine/domain/hf.py" />
      <source>AM broadcasting: 34 dB in 10 kHz</source>
      <translation>АМ-радиовещание: 34 дБ в полосе 10 кГц</translation>
    </message>
    <message>
      <location filename="../engine/domain/hf.py" />
      <source>SSB voice: 10 dB in 3 kHz</source>
      <translation>Телефония SSB: 10 дБ в полосе 3 кГц</translation>
    </message>
    <message>
      <location filename="../engine/domain/hf.py" />
      <source>CW: 0 dB in 500 Hz</source>
      <translation>Телеграфия CW: 0 дБ в полосе 500 Гц</translation>
    </message>
    <message>
      <location filename="../engine/domain/hf.py" />
      <source>FT8: −21 dB in 2.5 kHz</source>
      <translation>FT8: −21 дБ в полосе 2.5 кГц</translation>
    </message>
    <message>
      <location filename="../engine/domain/hf.py" />
      <source>DRM: 23 dB in 10 kHz</source>
      <translation>DRM: 23 дБ в полосе 10 кГц</translation>
    </message>
    <message>
      <location filename="../engine/domain/hf_antennas.py" />
      <source>Length</source>
      <translation>Длина</translation>
    </message>
    <message>
      <location filename="../engine/domain/hf_antennas.py" />
      <source>Number of wires</source>
      <translation>Число проводов</translation>
    </message>
    <message>
      <location filename="../engine/domain/hf_antennas.py" />
      <source>Impedance</source>
      <translation>Волновое сопротивление</translation>
    </message>
    <message>
      <location filename="../engine/domain/hf_antennas.py" />
      <source>Half of the obtuse angle</source>
      <translation>Половина тупого угла</translation>
    </message>
    <message>
      <location filename="../engine/domain/hf_antennas.py" />
      <source>Wire diameter</source>
      <translation>Диаметр провода</translation>
    </message>
    <message>
      <location filename="../engine/domain/lfmf.py" />
      <source>Percentage</source>
      <translation>Процент</translation>
    </message>
    <message>
      <location filename="../engine/domain/lfmf.py" />
      <source>Standard deviation</source>
      <translation>Стандартное отклонение</translation>
    </message>
    <message>
      <location filename="../engine/domain/lfmf.py" />
      <source>Seasonal range</source>
      <translation>Сезонный размах</translation>
    </message>
    <message>
      <location filename="../engine/domain/lfmf.py" />
      <source>Edge of the fading zone</source>
      <translation>Граница зоны замираний</translation>
    </message>
    <message>
      <location filename="../engine/domain/lfmf.py" />
      <source>Loss indoors</source>
      <translation>Потери в помещении</translation>
    </message>
    <message>
      <location filename="../engine/domain/lfmf.py" />
      <source>January temperature</source>
      <translation>Температура января</translation>
    </message>
    <message>
      <location filename="../engine/domain/lfmf.py" />
      <source>Woodland</source>
      <translation>Лесистость</translation>
    </message>
    <message>
      <location filename="../engine/domain/lfmf.py" />
      <source>dB(µV/m)</source>
      <translation>дБ(мкВ/м)</translation>
    </message>
    <message>
      <location filename="../engine/domain/lfmf.py" />
      <source>Country</source>
      <translation>Сельская местность</translation>
    </message>
    <message>
      <location filename="../engine/domain/lfmf.py" />
      <source>Town</source>
      <translation>Небольшой город</translation>
    </message>
    <message>
      <location filename="../engine/domain/lfmf.py" />
      <source>Dense city</source>
      <translation>Плотная городская застройка</translation>
    </message>
    <message>
      <location filename="../engine/domain/lfmf.py" />
      <source>No correction</source>
      <translation>Без поправки</translation>
    </message>
    <message>
      <location filename="../engine/domain/lfmf.py" />
      <source>Winter</source>
      <translation>Зима</translation>
    </message>
    <message>
      <location filename="../engine/domain/lfmf.py" />
      <source>Summer</source>
      <translation>Лето</translation>
    </message>
    <message>
      <location filename="../engine/domain/lfmf.py" />
      <source>AM broadcasting</source>
      <translation>АМ-радиовещание</translation>
    </message>
    <message>
      <location filename="../engine/domain/lfmf.py" />
      <source>NAVTEX</source>
      <translation>NAVTEX</translation>
    </message>
    <message>
      <location filename="../engine/domain/lfmf.py" />
      <source>DRM mode A, 9 kHz</source>
      <translation>DRM, режим A, 9 кГц</translation>
    </message>
    <message>
      <location filename="../engine/domain/lfmf.py" />
      <source>DRM mode A, 10 kHz</source>
      <translation>DRM, режим A, 10 кГц</translation>
    </message>
    <message>
      <location filename="../engine/domain/lfmf.py" />
      <source>DRM mode B, 9 kHz</source>
      <translation>DRM, режим B, 9 кГц</translation>
    </message>
    <message>
      <location filename="../engine/domain/lfmf.py" />
      <source>DRM mode B, 10 kHz</source>
      <translation>DRM, режим B, 10 кГц</translation>
    </message>
    <message>
      <location filename="../engine/domain/lfmf.py" />
      <source>16-QAM, level 0</source>
      <translation>16-QAM, уровень 0</translation>
    </message>
    <message>
      <location filename="../engine/domain/lfmf.py" />
      <source>16-QAM, level 1</source>
      <translation>16-QAM, уровень 1</translation>
    </message>
    <message>
      <location filename="../engine/domain/lfmf.py" />
      <source>64-QAM, level 0</source>
      <translation>64-QAM, уровень 0</translation>
    </message>
    <message>
      <location filename="../engine/domain/lfmf.py" />
      <source>64-QAM, level 1</source>
      <translation>64-QAM, уровень 1</translation>
    </message>
    <message>
      <location filename="../engine/domain/lfmf.py" />
      <source>64-QAM, level 2</source>
      <translation>64-QAM, уровень 2</translation>
    </message>
    <message>
      <location filename="../engine/domain/lfmf.py" />
      <source>64-QAM, level 3</source>
      <translation>64-QAM, уровень 3</translation>
    </message>
    <message>
      <location filename="../engine/domain/methods.py" />
      <source>Service presets, protection ratios and some sky-wave constants are unverified planning values, which PLANNING_VALUES can replace. No conformity with a standard or plan is claimed.</source>
      <translation>Предустановки служб, защитные отношения и некоторые константы пространственной волны — непроверенные плановые значения; их можно заменить через PLANNING_VALUES. Соответствие какому-либо стандарту или плану не заявляется.</translation>
    </message>
    <message>
      <location filename="../engine/domain/methods.py" />
      <source>A smooth earth: terrain, buildings and the sky wave are not included.</source>
      <translation>Гладкая Земля: рельеф, здания и пространственная волна не учитываются.</translation>
    </message>
    <message>
      <location filename="../engine/domain/methods.py" />
      <source>A smooth earth: terrain and buildings are not included.</source>
      <translation>Гладкая Земля: рельеф и здания не учитываются.</translation>
    </message>
    <message>
      <location filename="../engine/domain/methods.py" />
      <source>Buildings and the sky wave are not included.</source>
      <translation>Здания и пространственная волна не учитываются.</translation>
    </message>
    <message>
      <location filename="../engine/domain/methods.py" />
      <source>Buildings are not included, nor is the terrain's effect on the sky wave.</source>
      <translation>Не учитываются ни здания, ни влияние рельефа на пространственную волну.</translation>
    </message>
    <message>
      <location filename="../engine/domain/methods.py" />
      <source>Within the hour a single sky-wave mode fades 10 to 30 times, with a standard deviation of about 3 dB (P.1321 §4.3).</source>
      <translation>За час одна мода пространственной волны замирает от 10 до 30 раз со стандартным отклонением около 3 дБ (P.1321 §4.3).</translation>
    </message>
    <message>
      <location filename="../engine/domain/methods.py" />
      <source>The sky wave was checked against other programs, not the text of P.1147. Its polarisation loss is unverified, and its sea gain is only what SEA_GAIN_DB gives.</source>
      <translation>Пространственная волна сверена с другими программами, но не с текстом P.1147. Её поляризационные потери не проверены, а усиление над морем задаётся только параметром SEA_GAIN_DB.</translation>
    </message>
    <message>
      <location filename="../engine/domain/methods.py" />
      <source>Both waves add as powers, with exact quantiles: Table 2 of P.1321 is inconsistent and is not used. That sum does not show the deep fades of the fading zone.</source>
      <translation>Обе волны складываются по мощности, с точными квантилями: таблица 2 из P.1321 противоречива и не используется. Эта сумма не отражает глубоких замираний в зоне замираний.</translation>
    </message>
    <message>
      <location filename="../engine/domain/methods.py" />
      <source>P.1147 covers {range}. Nearer than that, outside its range, the sky wave is extrapolated.</source>
      <translation>P.1147 действует на расстояниях {range}. Ближе, вне этого диапазона, пространственная волна экстраполируется.</translation>
    </message>
    <message>
      <location filename="../engine/domain/methods.py" />
      <source>The texts of P.533-14, P.842, P.1239 and P.1240 were not at hand: what differs from the ITU's software follows published summaries of them.</source>
      <translation>Текстов P.533-14, P.842, P.1239 и P.1240 в распоряжении не было: отличия от программы МСЭ основаны на их опубликованных кратких изложениях.</translation>
    </message>
    <message>
      <location filename="../engine/domain/methods.py" />
      <source>Both editions run on P.676-12, P.836-6 and P.840-8, not on the newer P.676-13 and P.840-9. With P.840-8 the cloud loss of edition 14 is mostly higher than in the ITU's examples.</source>
      <translation>В обеих редакциях используются P.676-12, P.836-6 и P.840-8, а не более новые P.676-13 и P.840-9. С P.840-8 потери в облаках по редакции 14 обычно выше, чем в примерах МСЭ.</translation>
    </message>
    <message>
      <location filename="../engine/domain/methods.py" />
      <source>The climate maps are © ITU and are not covered by this plugin's licence.</source>
      <translation>Климатические карты — © МСЭ; лицензия модуля на них не распространяется.</translation>
    </message>
    <message>
      <location filename="../engine/domain/methods.py" />
      <source>Cloud is from the user's own P.840-9 maps, where they have values.</source>
      <translation>Облачность взята из пользовательских карт P.840-9 там, где в них есть значения.</translation>
    </message>
    <message>
      <location filename="../engine/domain/nightwave.py" />
      <source>Sea gain</source>
      <translation>Усиление над морем</translation>
    </message>
    <message>
      <location filename="../engine/domain/nightwave.py" />
      <source>Height of the F layer</source>
      <translation>Высота слоя F</translation>
    </message>
    <message>
      <location filename="../engine/domain/nightwave.py" />
      <source>Hourly medians, from night to night</source>
      <translation>Изменение часовых медиан от ночи к ночи</translation>
    </message>
    <message>
      <location filename="../engine/domain/nightwave.py" />
      <source>Fading within the hour</source>
      <translation>Замирания в пределах часа</translation>
    </message>
    <message>
      <location filename="../engine/domain/nightwave.py" />
      <source>Both together</source>
      <translation>То и другое</translation>
    </message>
    <message>
      <location filename="../engine/domain/noise.py" />
      <source>City</source>
      <translation>Город</translation>
    </message>
    <message>
      <location filename="../engine/domain/noise.py" />
      <source>Residential</source>
      <translation>Жилой район</translation>
    </message>
    <message>
      <location filename="../engine/domain/noise.py" />
      <source>Rural</source>
      <translation>Сельская местность</translation>
    </message>
    <message>
      <location filename="../engine/domain/noise.py" />
      <source>Quiet rural</source>
      <translation>Тихая сельская местность</translation>
    </message>
    <message>
      <location filename="../engine/domain/planning_values.py" />
      <source>“{key}” is no planning value. The nearest is “{nearest}”.</source>
      <translation>«{key}» нет среди плановых значений. Ближайшее — «{nearest}».</translation>
    </message>
    <message>
      <location filename="../engine/earthspace/cloud_maps.py" />
      <source>The cloud raster “{path}” needs a band for each of {percentages}%: in that order, or with the percentages as the bands' descriptions.</source>
      <translation>В растре облачности «{path}» нужен канал для каждого из значений {percentages}%: в этом порядке либо с процентами в описаниях каналов.</translation>
    </message>
    <message>
      <location filename="../engine/earthspace/cloud_maps.py" />
      <source>“{folder}” needs the file {name} of P.840-9's annual maps: 721 rows of 1441 values in kg/m².</source>
      <translation>В папке «{folder}» нужен файл {name} из годовых карт P.840-9: 721 строка по 1441 значению в кг/м².</translation>
    </message>
    <message>
      <location filename="../engine/earthspace/cloud_maps.py" />
      <source>The files in “{folder}” do not look like maps of the world's clouds. Use the annual maps of P.840-9, or give them as a raster.</source>
      <translation>Файлы в папке «{folder}» не похожи на мировые карты облачности. Используйте годовые карты P.840-9 или задайте их растром.</translation>
    </message>
    <message>
      <location filename="../engine/earthspace/orbit.py" />
      <source>{satellites} satellites cannot be shared equally among {planes} planes.</source>
      <translation>Число спутников ({satellites}) не делится поровну на число плоскостей ({planes}).</translation>
    </message>
    <message>
      <location filename="../engine/earthspace/outlines.py" />
      <source>The contour {feature} is not closed, and does not end on the satellite's horizon. Close it, or leave it out.</source>
      <translation>Контур {feature} не замкнут и не кончается на горизонте спутника. Замкните или исключите его.</translation>
    </message>
    <message>
      <location filename="../engine/earthspace/view.py" />
      <source>{lon}° W</source>
      <translation>{lon}° з. д.</translation>
    </message>
    <message>
      <location filename="../engine/earthspace/view.py" />
      <source>{lon}° E</source>
      <translation>{lon}° в. д.</translation>
    </message>
    <message>
      <location filename="../engine/geo/projection.py" />
      <source>The CRS cannot be related to WGS 84 ({reason}). Choose a CRS of the Earth.</source>
      <translation>Систему координат не удаётся связать с WGS 84 ({reason}). Выберите земную систему координат.</translation>
    </message>
    <message>
      <location filename="../engine/geodata/order.py" />
      <source>The server does not have it, though there is land in it.</source>
      <translation>На сервере его нет, хотя в нём есть суша.</translation>
    </message>
    <message>
      <location filename="../engine/geodata/order.py" />
      <source>Its pixels do not lie where those of this tile should.</source>
      <translation>Его пиксели лежат не там, где должны лежать пиксели этого фрагмента.</translation>
    </message>
    <message>
      <location filename="../engine/geodata/order.py" />
      <source>The server does not have it.</source>
      <translation>На сервере его нет.</translation>
    </message>
    <message>
      <location filename="../engine/geodata/order.py" />
      <source>It is no whole list of tiles.</source>
      <translation>Это не целый список фрагментов.</translation>
    </message>
    <message>
      <location filename="../engine/geodata/order.py" />
      <source>It is no whole GeoTIFF.</source>
      <translation>Это не целый GeoTIFF.</translation>
    </message>
    <message>
      <location filename="../engine/geodata/store.py" />
      <source>Cannot download {address}. {problem} Check the network and {setting}, and run the tool again: the tiles that came whole are kept.</source>
      <translation>Не удалось загрузить {address}. {problem} Проверьте сеть и {setting} и запустите инструмент снова: целиком полученные фрагменты сохранены.</translation>
    </message>
    <message>
      <location filename="../engine/geodata/store.py" />
      <source>{variable} is set.</source>
      <translation>Задана переменная {variable}.</translation>
    </message>
    <message>
      <location filename="../engine/geodata/store.py" />
      <source>The server does not answer: {reason}.</source>
      <translation>Сервер не отвечает: {reason}.</translation>
    </message>
    <message>
      <location filename="../engine/geodata/store.py" />
      <source>The server answers with the status {status}.</source>
      <translation>Сервер отвечает кодом {status}.</translation>
    </message>
    <message>
      <location filename="../engine/geodata/store.py" />
      <source>The answer was cut short: {reason}.</source>
      <translation>Ответ оборван: {reason}.</translation>
    </message>
    <message>
      <location filename="../engine/geodata/store.py" />
      <source>A web page came in its place, perhaps that of a proxy or a login.</source>
      <translation>Вместо него пришла веб-страница, возможно, прокси или входа в систему.</translation>
    </message>
    <message>
      <location filename="../engine/geodata/store.py" />
      <source>It is no whole ZIP of one GeoTIFF.</source>
      <translation>Это не целый ZIP с одним GeoTIFF.</translation>
    </message>
    <message>
      <location filename="../engine/ground/blocks.py" />
      <source>The built-in coastline (“{path}”) cannot be read. Install RadioReach again.</source>
      <translation>Не удаётся прочитать встроенную береговую линию («{path}»). Установите RadioReach заново.</translation>
    </message>
    <message>
      <location filename="../engine/ground/groundmap.py" />
      <source>Give one ground for each polygon.</source>
      <translation>Задайте по одной почве на каждый полигон.</translation>
    </message>
    <message>
      <location filename="../engine/ground/groundmap.py" />
      <source>The ground within reach has {count} vertices; the limit is {most}. Check the layer's CRS, simplify it, or reduce RADIUS_KM.</source>
      <translation>Число вершин полигонов почв в пределах досягаемости — {count}; предел — {most}. Проверьте систему координат слоя, упростите его или уменьшите RADIUS_KM.</translation>
    </message>
    <message>
      <location filename="../engine/ground/patches.py" />
      <source>The ground would have {corners} corners and {patches} patches or more; the limits are {most_corners} and {most_patches}. Use larger cells (CELL_DEG), clip the map to the area that you need, or smooth it.</source>
      <translation>Число углов карты почв составило бы {corners}, участков — не менее {patches}; пределы — {most_corners} и {most_patches}. Укрупните ячейки (CELL_DEG), обрежьте карту до нужной области или сгладьте её.</translation>
    </message>
    <message>
      <location filename="../engine/groundwave/doubt.py" />
      <source>It is 3 mS/m here, and real land has 1 to 30 mS/m: that changes the field by {low} to {high} dB at {distance} km and {frequency} kHz. Type CONDUCTIVITY_S_M, or give a map as GROUND: the ITU's atlas P.832, or the FCC's M3 or a raster through the tool “Import ground” (importground).</source>
      <translation>Здесь она равна 3 мСм/м, а у реальной суши — от 1 до 30 мСм/м: это меняет поле на величину от {low} до {high} дБ на расстоянии {distance} км при {frequency} кГц. Введите CONDUCTIVITY_S_M или задайте карту в GROUND: атлас МСЭ P.832 либо карту FCC M3 или растр через инструмент «Импорт карты почв» (importground).</translation>
    </message>
    <message>
      <location filename="../engine/groundwave/doubt.py" />
      <source>An estimate, which may be 3 times off, is {conductivity} mS/m at the transmitter; the tool “Get data for an area” (getdata) makes a map of it.</source>
      <translation>Оценка, которая может ошибаться в 3 раза, даёт у передатчика {conductivity} мСм/м; её карту строит инструмент «Получить данные для района» (getdata).</translation>
    </message>
    <message>
      <location filename="../engine/groundwave/wave.py" />
      <source>The polarisation is “{value}”; it must be vertical or horizontal.</source>
      <translation>Задана поляризация «{value}», а должна быть vertical или horizontal.</translation>
    </message>
    <message>
      <location filename="../engine/hf/sunspots.py" />
      <source>The table of sunspots runs from {first} to {last}. For {month}, type R12.</source>
      <translation>Таблица солнечных пятен охватывает период с {first} по {last}. Для {month} введите R12.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/catalogue.py" />
      <source>“{name}” is no tool that runs without QGIS. These do: {tools}.</source>
      <translation>«{name}» — не инструмент, работающий без QGIS. Работают эти: {tools}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/conditionalfade.py" />
      <source>Rain fade at a higher frequency</source>
      <translation>Замирание в дожде на более высокой частоте</translation>
    </message>
    <message>
      <location filename="../engine/jobs/conditionalfade.py" />
      <source>It needs the stations as points, a satellite or an elevation, the measured fade and both frequencies.</source>
      <translation>Нужны станции в виде точек, спутник или угол места, измеренное замирание и обе частоты.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/conditionalfade.py" />
      <source>Predicts the rain fade at a higher frequency while a given fade is measured at a lower one, by ITU-R P.618-14.</source>
      <translation>Прогнозирует замирание в дожде на более высокой частоте по замиранию, измеренному в тот же момент на более низкой, по Рекомендации МСЭ-R P.618-14.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/conditionalfade.py" />
      <source>This serves uplink power control from a beacon. For each earth station the columns give the median fade in dB, its deciles, and the chance that it exceeds a margin.</source>
      <translation>Применяется для регулирования мощности на линии вверх по сигналу маяка. Для каждой земной станции в столбцах даются медиана замирания в дБ, его децили и вероятность превышения запаса.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/conditionalfade.py" />
      <source>Limits: 7 to 55 GHz, where it rains for more than 0.02% of the year.</source>
      <translation>Ограничения: от 7 до 55 ГГц, там, где дождь идёт более 0.02% года.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/fitconductivity.py" />
      <source>Fit conductivity to measurements</source>
      <translation>Подбор проводимости по измерениям</translation>
    </message>
    <message>
      <location filename="../engine/jobs/fitconductivity.py" />
      <source>It needs transmitters with their frequency and power, and measured fields, as points.</source>
      <translation>Нужны передатчики с частотой и мощностью и измерения поля в виде точек.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/fitconductivity.py" />
      <source>Finds the conductivity of each ground polygon or class from measured fields.</source>
      <translation>Находит проводимость каждого полигона или класса почвы по измеренным полям.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/fitconductivity.py" />
      <source>The fields of P.368 over mixed paths are fitted to the measurements by least squares in dB. The output serves as the ground layer of the other tools. Without a ground layer, each nearby country is fitted, within the built-in coastline.</source>
      <translation>Поля на смешанных трассах по P.368 приближаются к измерениям методом наименьших квадратов в дБ. Результат служит слоем почв для других инструментов. Без слоя почв подбор выполняется для каждой близлежащей страны в пределах встроенной береговой линии.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/fitconductivity.py" />
      <source>The report plots measured against predicted fields, gives the error before and after, and names the polygons that the data do not constrain. Those keep their values.</source>
      <translation>В отчёте измеренные поля сопоставлены на графике с прогнозом, приведена ошибка до и после подбора и перечислены полигоны, которые не определяются по данным. Их значения не меняются.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/fitconductivity.py" />
      <source>Limits: 0.00001 to 10 S/m, 100 000 measurements and 1000 polygons or classes on the paths. The background is not fitted. Measure by day: a sky wave spoils the fit. The result is an effective value for that frequency and season.</source>
      <translation>Ограничения: от 0.00001 до 10 См/м, 100 000 измерений и 1000 полигонов или классов на трассах. Фоновая почва не подбирается. Измеряйте днём: пространственная волна искажает подбор. Результат — эффективное значение для данной частоты и сезона.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/framework/assumptions.py" />
      <source>It rests on: {values}.</source>
      <translation>Принятые допущения: {values}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/framework/job.py" />
      <source>There is not enough memory. Use fewer features, bands or pixels.</source>
      <translation>Недостаточно памяти. Уменьшите число объектов, каналов или пикселей.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/framework/layers.py" />
      <source>{setting}: the layer cannot be opened. Choose a vector layer.</source>
      <translation>{setting}: не удаётся открыть слой. Выберите векторный слой.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/framework/layers.py" />
      <source>{setting}: the layer is empty. If it was a temporary one, it is gone: make it again, or choose another.</source>
      <translation>{setting}: слой пуст. Если он был временным, его больше нет: создайте его заново или выберите другой.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/framework/layers.py" />
      <source>The CRS of “{layer}” is {crs}, but its coordinates look like degrees. If they are, assign EPSG:4326 in the layer's properties.</source>
      <translation>Система координат слоя «{layer}» — {crs}, но координаты похожи на градусы. Если это так, назначьте EPSG:4326 в свойствах слоя.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/framework/layers.py" />
      <source>{setting}: “{layer}” is a table without positions. Its columns are {columns}. If it has latitudes and longitudes, bring it in with the tool “Import transmitters”; otherwise add them first.</source>
      <translation>{setting}: «{layer}» — таблица без геометрии. Её столбцы: {columns}. Если в ней есть широта и долгота, загрузите её инструментом «Импорт передатчиков»; иначе сначала добавьте их.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/framework/layers.py" />
      <source>{setting}: “{layer}” has no features. Add some, or clear its filter or “Selected features only”.</source>
      <translation>{setting}: в слое «{layer}» нет объектов. Добавьте их либо снимите фильтр или флажок «Только выделенные объекты».</translation>
    </message>
    <message>
      <location filename="../engine/jobs/framework/layers.py" />
      <source>{setting}: “{layer}” has no CRS, so its coordinates have no meaning. Assign one in the layer's properties: EPSG:4326 for longitude and latitude.</source>
      <translation>{setting}: у слоя «{layer}» нет системы координат, поэтому его координаты не имеют смысла. Назначьте её в свойствах слоя: для долготы и широты — EPSG:4326.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/framework/layers.py" />
      <source>{setting}: the layer cannot be read. Choose a raster file.</source>
      <translation>{setting}: не удаётся прочитать слой. Выберите растровый файл.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/framework/outputs.py" />
      <source>{setting}: “{path}” is no file's name. Only a table in a GeoPackage can be named so, as in results.gpkg|layername=paths.</source>
      <translation>{setting}: «{path}» — не имя файла. Так можно назвать только таблицу в GeoPackage, например results.gpkg|layername=paths.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/framework/outputs.py" />
      <source>{setting} is written as a GeoTIFF: end “{path}” with .tif.</source>
      <translation>Результат {setting} записывается в GeoTIFF: имя «{path}» должно оканчиваться на .tif.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/framework/outputs.py" />
      <source>{setting}: “{path}” names no format that can hold these rows and columns. End it with one of {endings}.</source>
      <translation>{setting}: «{path}» не задаёт формат, способный хранить эти строки и столбцы. Укажите одно из расширений: {endings}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/framework/outputs.py" />
      <source>No output was asked for. Give a destination for one of: {ids}.</source>
      <translation>Не выбран ни один результат. Укажите, куда сохранить хотя бы один из них: {ids}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/framework/own_inputs.py" />
      <source>{output} would replace “{path}”, which this run reads as {input}. Choose another name.</source>
      <translation>Результат {output} заменил бы «{path}», а этот запуск читает его как {input}. Выберите другое имя.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/framework/own_inputs.py" />
      <source>{output} would replace “{path}” with all of its {count} layers.</source>
      <translation>Результат {output} заменил бы «{path}» со всеми его слоями (их {count}).</translation>
    </message>
    <message>
      <location filename="../engine/jobs/framework/own_inputs.py" />
      <source>To add a layer to a GeoPackage, choose “Save to GeoPackage…” beside the output, or give {example}</source>
      <translation>Чтобы добавить слой в GeoPackage, выберите «Сохранить в GeoPackage…» рядом с результатом или укажите {example}</translation>
    </message>
    <message>
      <location filename="../engine/jobs/framework/run.py" />
      <source>two outputs have this name</source>
      <translation>это имя задано для двух результатов</translation>
    </message>
    <message>
      <location filename="../engine/jobs/framework/run.py" />
      <source>This job will take about {minutes} min. Fewer points, months, hours or frequencies shorten it.</source>
      <translation>Расчёт займёт около {minutes} мин. Он сократится, если уменьшить число точек, месяцев, часов или частот.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/framework/topics.py" />
      <source>Other</source>
      <translation>Прочее</translation>
    </message>
    <message>
      <location filename="../engine/jobs/getdata.py" />
      <source>Get data for an area</source>
      <translation>Получить данные для района</translation>
    </message>
    <message>
      <location filename="../engine/jobs/getdata.py" />
      <source>It needs an extent. Only the heights and the people need a network.</source>
      <translation>Нужен охват. Сеть нужна только для высот и населения.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/getdata.py" />
      <source>Gives the ground, the provinces, the heights and the people of an area.</source>
      <translation>Даёт почву, области, высоты и население района.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/getdata.py" />
      <source>Heights (Copernicus DEM, 90 m) and people (GHS-POP, 1 km) are downloaded only if you ask for those outputs. The limit is 2 GB. Tiles are kept, so a second run fetches only what is missing.</source>
      <translation>Высоты (Copernicus DEM, 90 м) и население (GHS-POP, 1 км) загружаются, только если вы запросили эти результаты. Предел — 2 ГБ. Фрагменты сохраняются, поэтому второй запуск загружает только недостающее.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/groundwavecoverage.py" />
      <source>Ground-wave coverage</source>
      <translation>Покрытие земной волной</translation>
    </message>
    <message>
      <location filename="../engine/jobs/groundwavecoverage.py" />
      <source>It needs transmitters as points, with their frequency and power.</source>
      <translation>Нужны передатчики в виде точек с частотой и мощностью.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/groundwavecoverage.py" />
      <source>Maps the ground wave of transmitters from 10 kHz to 30 MHz by ITU-R P.368-10.</source>
      <translation>Строит карты земной волны передатчиков на частотах от 10 кГц до 30 МГц по Рекомендации МСЭ-R P.368-10.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/groundwavecoverage.py" />
      <source>Each transmitter's frequency and power come from columns such as frequency_khz and power_kw, or from this dialog. Every pixel has its own path over the ground polygons (Millington's method). Without a ground layer, the built-in coastline divides land from sea.</source>
      <translation>Частота и мощность каждого передатчика берутся из таких столбцов, как frequency_khz и power_kw, или из этого окна. Для каждого пикселя строится своя трасса по полигонам почв (метод Миллингтона). Без слоя почв сушу от моря отделяет встроенная береговая линия.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/groundwavecoverage.py" />
      <source>Field strength is the median in dB(µV/m). The SNR, in dB, is against the atmospheric and man-made noise of P.372, with a band for each month and hour. The best server is the transmitter with the strongest field.</source>
      <translation>Напряжённость поля — медианная, в дБ(мкВ/м). Отношение сигнал/шум (С/Ш) в дБ рассчитывается по атмосферному и промышленному шуму из P.372, с каналом для каждого месяца и часа. Лучший передатчик — тот, чьё поле сильнее.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/groundwavecoverage.py" />
      <source>The advanced parameters give the field for a percentage of places and days, or for winter or summer (P.1321), and describe masts and tower arrays. The margin is that over the service's required SNR and minimum field, whichever is tighter.</source>
      <translation>Дополнительные параметры позволяют получить поле для процента мест и дней либо для зимы или лета (P.1321), а также описать мачты и решётки мачт. Запас отсчитывается от требуемого для службы С/Ш или минимальной напряжённости поля — по более жёсткому из условий.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/groundwavecoverage.py" />
      <source>Limits: up to 10 000 km, and antennas up to 50 m above the ground. Buildings and the night's sky wave are not included. A pixel holds the value at its centre. The log gives the ground under each transmitter: check it for coast stations.</source>
      <translation>Ограничения: до 10 000 км, антенны не выше 50 м над землёй. Здания и ночная пространственная волна не учитываются. Пиксель содержит значение в своём центре. В журнале указана почва под каждым передатчиком: проверяйте её для береговых станций.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/groundwavepaths.py" />
      <source>Ground-wave paths</source>
      <translation>Трассы земной волны</translation>
    </message>
    <message>
      <location filename="../engine/jobs/groundwavepaths.py" />
      <source>It needs transmitters with their frequency and power, and receivers, as points.</source>
      <translation>Нужны передатчики с частотой и мощностью и приёмники в виде точек.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/groundwavepaths.py" />
      <source>Computes the ground wave between transmitters and receivers by ITU-R P.368-10.</source>
      <translation>Рассчитывает земную волну между передатчиками и приёмниками по Рекомендации МСЭ-R P.368-10.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/groundwavepaths.py" />
      <source>Each geodesic is split where the ground changes. The paths carry the field in dB(µV/m), the basic transmission loss and the SNR in dB, with a feature for each month and hour. The report plots the field against distance.</source>
      <translation>Каждая геодезическая линия делится там, где меняется почва. Для трасс даются поле в дБ(мкВ/м), основные потери передачи и С/Ш в дБ, по объекту на каждый месяц и час. В отчёте строится зависимость поля от расстояния.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/groundwavepaths.py" />
      <source>The advanced parameters give the field for a percentage of places and days, or for winter or summer (P.1321). The night's values are the sky wave of P.1147, both waves together, the rate and length of fades, and the delay of each E and F mode.</source>
      <translation>Дополнительные параметры позволяют получить поле для процента мест и дней либо для зимы или лета (P.1321). Ночные значения — это пространственная волна по P.1147, сумма обеих волн, частость и длительность замираний и задержка каждой моды E и F.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/groundwavepaths.py" />
      <source>Limits: 10 kHz to 30 MHz, 1 m to 10 000 km, and antennas up to 50 m above the ground. A path outside that range has NULL results.</source>
      <translation>Ограничения: от 10 кГц до 30 МГц, от 1 м до 10 000 км, антенны не выше 50 м над землёй. Для трасс вне этого диапазона результаты равны NULL.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/hfcircuits.py" />
      <source>HF circuits</source>
      <translation>Радиолинии ВЧ</translation>
    </message>
    <message>
      <location filename="../engine/jobs/hfcircuits.py" />
      <source>It needs transmitters and receivers as points, the frequencies to choose from, a month and the year. The method is ITU-R P.533.</source>
      <translation>Нужны передатчики и приёмники в виде точек, частоты на выбор, месяц и год. Метод — ITU-R P.533.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/hfcircuits.py" />
      <source>On which HF frequency, and at which hour, does a link work?</source>
      <translation>На какой частоте ВЧ и в какой час работает радиолиния?</translation>
    </message>
    <message>
      <location filename="../engine/jobs/hfcircuits.py" />
      <source>Each pair, month, hour and frequency is a line with its MUFs and LUF in MHz, field in dB(µV/m), power in dBW, SNR in dB and reliability in percent. The report gives the best frequency for each hour, and charts MUF, LUF and reliability through the day.</source>
      <translation>Каждой паре, месяцу, часу и частоте соответствует линия с МПЧ и НПЧ в МГц, полем в дБ(мкВ/м), мощностью в дБВт, отношением сигнал/шум в дБ и надёжностью в процентах. Отчёт даёт лучшую частоту для каждого часа и графики МПЧ, НПЧ и надёжности за сутки.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/hfcircuits.py" />
      <source>Columns on either layer, such as frequency_mhz, month, hour_utc, r12 and long_path, give each row its own values.</source>
      <translation>Столбцы любого из слоёв, например frequency_mhz, month, hour_utc, r12 и long_path, задают каждой строке свои значения.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/hfcoverage.py" />
      <source>HF coverage</source>
      <translation>Покрытие ВЧ</translation>
    </message>
    <message>
      <location filename="../engine/jobs/hfcoverage.py" />
      <source>It needs transmitters as points, a frequency from 2 to 30 MHz, a month, an hour and the year. The method is ITU-R P.533.</source>
      <translation>Нужны передатчики в виде точек, частота от 2 до 30 МГц, месяц, час и год. Метод — ITU-R P.533.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/hfcoverage.py" />
      <source>Where is an HF transmitter heard, how reliably, and on which frequency best?</source>
      <translation>Где слышен передатчик ВЧ, насколько надёжно и на какой частоте лучше всего?</translation>
    </message>
    <message>
      <location filename="../engine/jobs/hfcoverage.py" />
      <source>There is a band for each month, hour and frequency. Field strength is in dB(µV/m) and the SNR in dB. Reliability is the percentage of time for which the required SNR is met. The best frequency is the most reliable one of your list.</source>
      <translation>Для каждого месяца, часа и частоты создаётся канал. Напряжённость поля даётся в дБ(мкВ/м), отношение сигнал/шум (С/Ш) — в дБ. Надёжность — процент времени, когда обеспечено требуемое С/Ш. Лучшая частота — самая надёжная из вашего списка.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/hfcoverage.py" />
      <source>Columns such as frequency_mhz, power_kw and hour_utc give each transmitter its own values. Without an extent, the map covers the world in pixels of half a degree.</source>
      <translation>Столбцы frequency_mhz, power_kw, hour_utc и другие задают каждому передатчику свои значения. Если охват не задан, карта покрывает весь мир с пикселем в полградуса.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/hfinterference.py" />
      <source>HF interference</source>
      <translation>Помехи на ВЧ</translation>
    </message>
    <message>
      <location filename="../engine/jobs/hfinterference.py" />
      <source>It needs the wanted transmitter and the other stations as points, a month, an hour and the year. A whole season from “Import transmitters” can be both layers: then name the broadcast by its frequency and site.</source>
      <translation>Нужны полезный передатчик и другие станции в виде точек, месяц, час и год. Обоими слоями может быть целый сезон из инструмента «Импорт передатчиков»: тогда укажите передачу по частоте и пункту.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/hfinterference.py" />
      <source>Where is my HF broadcast heard clear of the other stations, and which is the worst?</source>
      <translation>Где моя передача на ВЧ слышна без помех от других станций и какая из них мешает сильнее всего?</translation>
    </message>
    <message>
      <location filename="../engine/jobs/hfinterference.py" />
      <source>Stations count if they are within 20 kHz and on the air at the same moment. The ratio is the signal over their sum, in dB, with adjacent channels weakened as a receiver does. The reliability is the lesser of those against noise and against interference.</source>
      <translation>Учитываются станции в пределах 20 кГц, работающие в тот же момент. Отношение — это сигнал к их сумме в дБ, причём соседние каналы ослаблены, как в приёмнике. Надёжность — меньшая из надёжностей по шуму и по помехам.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/hfinterference.py" />
      <source>The ratios for adjacent channels and the spread of the interference are from memory of ITU-R BS.560 and P.842, and are unverified.</source>
      <translation>Отношения для соседних каналов и разброс помех взяты по памяти из ITU-R BS.560 и P.842 и не проверены.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/importground.py" />
      <source>Import ground</source>
      <translation>Импорт карты почв</translation>
    </message>
    <message>
      <location filename="../engine/jobs/importground.py" />
      <source>It needs a raster of conductivity, or the FCC's file m3.seq.</source>
      <translation>Нужен растр проводимости или файл FCC m3.seq.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/importground.py" />
      <source>Turns a conductivity raster, or the FCC's map M3, into a ground layer.</source>
      <translation>Преобразует растр проводимости или карту FCC M3 в слой почв.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/importground.py" />
      <source>A raster may be in any CRS, and in S/m, mS/m or log₁₀ S/m; if it does not name its unit, the tool asks. Continuous values are rounded to ten classes in each decade. For a raster of land cover, fill in the table of classes.</source>
      <translation>Растр может быть в любой системе координат и в См/м, мСм/м или log₁₀ См/м; если единица не указана, инструмент её запросит. Непрерывные значения округляются до десяти классов на декаду. Для растра земного покрова заполните таблицу классов.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/importground.py" />
      <source>The FCC offers m3.seq (USA and Canada) and m3hw.seq (Hawaii) on its page about the M3 map of ground conductivity. Its r2.seq cannot be read.</source>
      <translation>FCC публикует m3.seq (США и Канада) и m3hw.seq (Гавайи) на странице карты проводимости почв M3. Её файл r2.seq прочитать нельзя.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/importground.py" />
      <source>The polygons have the columns conductivity_s_m and permittivity. Cells without a value get no polygon. The limits are 100 million cells, 30 000 patches and 500 000 corners.</source>
      <translation>У полигонов есть столбцы conductivity_s_m и permittivity. Для ячеек без значения полигоны не создаются. Пределы: 100 миллионов ячеек, 30 000 участков и 500 000 углов.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/importtransmitters.py" />
      <source>Import transmitters</source>
      <translation>Импорт передатчиков</translation>
    </message>
    <message>
      <location filename="../engine/jobs/importtransmitters.py" />
      <source>It needs a file with a position for each station.</source>
      <translation>Нужен файл с координатами каждой станции.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/importtransmitters.py" />
      <source>Turns a CSV, text or spreadsheet list of stations into a layer of transmitters.</source>
      <translation>Создаёт слой передатчиков из списка станций в виде CSV, текста или электронной таблицы.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/importtransmitters.py" />
      <source>The points are in EPSG:4326, with the columns name, frequency_khz and power_kw. The list's other columns are kept. The separator, the header and the decimal mark are found, and positions may be written as 51.5 or 51°30'N.</source>
      <translation>Точки создаются в EPSG:4326 со столбцами name, frequency_khz и power_kw. Остальные столбцы списка сохраняются. Разделитель, заголовок и десятичный знак определяются автоматически; координаты можно записывать как 51.5 или 51°30'N.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/importtransmitters.py" />
      <source>A unit in a header or in the values identifies a column, in any language. Without one, a column is read in the only unit that puts it in range (10 kHz to 30 MHz; up to 20 MW), and the log says so. Otherwise the tool stops and names the advanced parameter that settles the doubt.</source>
      <translation>Столбец распознаётся по единице измерения в заголовке или значениях, на любом языке. Если её нет, выбирается единственная единица, при которой значения попадают в диапазон (от 10 кГц до 30 МГц; до 20 МВт), и это отмечается в журнале. Иначе инструмент останавливается и называет дополнительный параметр, который снимет неоднозначность.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/importtransmitters.py" />
      <source>An HF season is read from the HFCC's ZIP, or from its schedule beside site.txt and antenna.txt, with each row's times, dates, antenna and mode.</source>
      <translation>Сезон ВЧ читается из ZIP-архива HFCC или из его расписания рядом с site.txt и antenna.txt, со временем, датами, антенной и режимом каждой строки.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/importtransmitters.py" />
      <source>Rows that cannot be read are listed in the log with their line numbers. The limits are 100 000 rows and 50 MB.</source>
      <translation>Непрочитанные строки перечисляются в журнале с номерами. Пределы: 100 000 строк и 50 МБ.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/interference.py" />
      <source>Interference and usable field</source>
      <translation>Помехи и используемая напряжённость поля</translation>
    </message>
    <message>
      <location filename="../engine/jobs/interference.py" />
      <source>It needs the wanted and the interfering stations as points, with frequency and power.</source>
      <translation>Нужны полезные и мешающие станции в виде точек с частотой и мощностью.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/interference.py" />
      <source>Maps the field that a station needs among co-channel and adjacent-channel stations.</source>
      <translation>Строит карту напряжённости поля, которая нужна станции при помехах по совмещённому и соседним каналам.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/interference.py" />
      <source>Each interferer's field, with its sky wave at night, is raised by the protection ratio for its offset in frequency. These add with the service's minimum field as powers, or by an exclusion rule, to the usable field in dB(µV/m). Where the margin, in dB, is 0 or more, the place is served. AM is not served in its own fading zone.</source>
      <translation>Поле каждой мешающей станции, ночью с пространственной волной, увеличивается на защитное отношение для её расстройки. Они складываются с минимальным полем службы по мощности или по правилу исключения в используемую напряжённость поля в дБ(мкВ/м). Где запас 0 дБ или больше, место обслуживается. AM не обслуживается в своей зоне замираний.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/interference.py" />
      <source>A typed antenna pattern, mast height or tower array describes the wanted station only. With several wanted stations, a pixel has the values of its best server.</source>
      <translation>Введённые вручную диаграмма направленности, высота мачты или решётка мачт относятся только к полезной станции. Если полезных станций несколько, пиксель содержит значения для лучшего в нём передатчика.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/interference.py" />
      <source>Limits: 150 to 1700 kHz at night, and offsets up to 20 kHz. Within 50 km the sky wave is extrapolated.</source>
      <translation>Ограничения: ночью от 150 до 1700 кГц; разнос частот до 20 кГц. Ближе 50 км пространственная волна экстраполируется.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/lowanglefading.py" />
      <source>Low-angle fading</source>
      <translation>Замирания при малых углах места</translation>
    </message>
    <message>
      <location filename="../engine/jobs/lowanglefading.py" />
      <source>It needs a satellite or an elevation, a frequency, and pL from the maps of P.453. Earth stations are optional.</source>
      <translation>Нужны спутник или угол места, частота и pL по картам P.453. Земные станции необязательны.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/lowanglefading.py" />
      <source>Computes clear-air fading on satellite paths below 5° of elevation, by ITU-R P.618.</source>
      <translation>Рассчитывает замирания при ясном небе на спутниковых трассах с углом места менее 5° по Рекомендации МСЭ-R P.618.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/lowanglefading.py" />
      <source>The fade, in dB, joins beam spreading, scintillation and multipath; from 5° up it is the scintillation alone. It comes as a map with a band for each satellite, and for any earth stations as columns. A negative fade is an enhancement.</source>
      <translation>Замирание в дБ объединяет расхождение луча, мерцание и многолучёвость; начиная с 5° это только мерцание. Результат — карта с каналом для каждого спутника, а для земных станций, если они заданы, — столбцы. Отрицательное замирание означает усиление сигнала.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/lowanglefading.py" />
      <source>Limits: 1 to 45 GHz and 0.5° or more; beyond them the method is extended, with a warning. Rain, gas and cloud are not included. The result rests on your value of pL.</source>
      <translation>Ограничения: от 1 до 45 ГГц и не менее 0.5°; за этими пределами метод применяется с предупреждением. Дождь, газы и облака не учитываются. Результат зависит от заданного вами значения pL.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/nightcoverage.py" />
      <source>Night coverage and fading zone</source>
      <translation>Ночное покрытие и зона замираний</translation>
    </message>
    <message>
      <location filename="../engine/jobs/nightcoverage.py" />
      <source>Maps LF and MF coverage at night: the sky wave of ITU-R P.1147 with the ground wave.</source>
      <translation>Строит карты ночного покрытия на НЧ и СЧ: пространственная волна по Рекомендации МСЭ-R P.1147 вместе с земной волной.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/nightcoverage.py" />
      <source>The sky wave has the hourly, solar and polarisation losses and the antenna's vertical pattern. The field strength, in dB(µV/m), is the power sum of both waves, for any percentage of the time (P.1321). Its quantiles are exact: Table 2 of P.1321 is inconsistent and is not used.</source>
      <translation>Для пространственной волны учитываются часовые и поляризационные потери, потери из-за солнечной активности и вертикальная диаграмма направленности антенны. Напряжённость поля в дБ(мкВ/м) — сумма обеих волн по мощности для любого процента времени (P.1321). Её квантили точные: таблица 2 из P.1321 противоречива и не используется.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/nightcoverage.py" />
      <source>The fading zone is where the median ground wave is within 8 dB of the median sky wave. The delay, in ms, is that of a mode after the ground wave. Without an hour, the map is for the reference time of the night and the noise of local midnight.</source>
      <translation>Зона замираний — область, где медианы земной и пространственной волн различаются не более чем на 8 дБ. Задержка моды в мс отсчитывается от земной волны. Если час не задан, карта строится для эталонного времени ночи и шума в местную полночь.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/nightcoverage.py" />
      <source>Limits: 150 to 1700 kHz, and up to 10 000 km. Within 50 km the sky wave is extrapolated, and in daylight it is nodata.</source>
      <translation>Ограничения: от 150 до 1700 кГц, до 10 000 км. Ближе 50 км пространственная волна экстраполируется, а в светлое время для неё нет данных.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/nongsoavailability.py" />
      <source>Non-geostationary availability</source>
      <translation>Готовность негеостационарной линии</translation>
    </message>
    <message>
      <location filename="../engine/jobs/nongsoavailability.py" />
      <source>It needs a frequency, a fade margin, and the orbits: a Walker pattern (altitude, inclination, satellites, planes and phasing) or a file of TLE or OMM elements.</source>
      <translation>Нужны частота, запас на замирания и орбиты: схема Уокера (высота, наклонение, спутники, плоскости и фазировка) или файл элементов TLE либо OMM.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/nongsoavailability.py" />
      <source>Tells for how much of the time a non-geostationary constellation is in view and its link holds, by ITU-R P.618.</source>
      <translation>Показывает, какую долю времени негеостационарная группировка видна и линия работает, по ITU-R P.618.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/nongsoavailability.py" />
      <source>The outage at each elevation is weighted by the time that the satellite, or the highest of a constellation, spends there. The map's three bands, and the stations' columns, give the availability while a satellite is above the lowest elevation, the availability of all time, and the time in view.</source>
      <translation>Неготовность при каждом угле места берётся с весом, равным времени, которое там проводит спутник или самый высокий спутник группировки. Три канала карты и столбцы станций дают готовность за время, когда спутник выше минимального угла места, готовность за всё время и время видимости.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/nongsoavailability.py" />
      <source>Limits: 1 to 55 GHz and 5° or more. At each elevation an outage under 0.001% counts as 0.001%, and one of 50% or more as 100%. Without planes or elements, a constellation is only roughly described.</source>
      <translation>Ограничения: от 1 до 55 ГГц, угол места не менее 5°. При каждом угле места неготовность менее 0.001% принимается за 0.001%, а 50% и более — за 100%. Без плоскостей или элементов группировка описывается лишь приближённо.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/preview/table.py" />
      <source>Name</source>
      <translation>Название</translation>
    </message>
    <message>
      <location filename="../engine/jobs/preview/table.py" />
      <source>Position</source>
      <translation>Положение</translation>
    </message>
    <message>
      <location filename="../engine/jobs/preview/table.py" />
      <source>Power at night (kW)</source>
      <translation>Мощность ночью (кВт)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/preview/table.py" />
      <source>Days of the week</source>
      <translation>Дни недели</translation>
    </message>
    <message>
      <location filename="../engine/jobs/preview/table.py" />
      <source>Column</source>
      <translation>Столбец</translation>
    </message>
    <message>
      <location filename="../engine/jobs/preview/table.py" />
      <source>Values</source>
      <translation>Значения</translation>
    </message>
    <message>
      <location filename="../engine/jobs/preview/table.py" />
      <source>Read as</source>
      <translation>Читается как</translation>
    </message>
    <message>
      <location filename="../engine/jobs/preview/table.py" />
      <source>Unit</source>
      <translation>Единица</translation>
    </message>
    <message>
      <location filename="../engine/jobs/preview/table.py" />
      <source>First value as read</source>
      <translation>Первое прочитанное значение</translation>
    </message>
    <message>
      <location filename="../engine/jobs/preview/table.py" />
      <source>{tool} takes no settings from columns.</source>
      <translation>{tool} не берёт настройки из столбцов.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/preview/table.py" />
      <source>Give the other layers too, to see all that is read.</source>
      <translation>Укажите и остальные слои, чтобы увидеть всё, что читается.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/preview/table.py" />
      <source>Not used</source>
      <translation>Не используется</translation>
    </message>
    <message>
      <location filename="../engine/jobs/radionoise.py" />
      <source>Radio noise</source>
      <translation>Радиошум</translation>
    </message>
    <message>
      <location filename="../engine/jobs/radionoise.py" />
      <source>It needs a frequency.</source>
      <translation>Нужна частота.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/radionoise.py" />
      <source>Maps atmospheric, man-made and galactic noise from 10 kHz to 30 MHz by ITU-R P.372.</source>
      <translation>Строит карты атмосферного, промышленного и галактического шума на частотах от 10 кГц до 30 МГц по Рекомендации МСЭ-R P.372.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/radionoise.py" />
      <source>The map has a band for each month and hour, and covers the world unless an extent is given. The atmospheric maps change by quarter of the year.</source>
      <translation>Карта содержит канал для каждого месяца и часа и, если охват не задан, покрывает весь мир. Карты атмосферного шума меняются раз в три месяца.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/radionoise.py" />
      <source>Limits: man-made noise is one class for the whole map, and is extrapolated below 300 kHz. The total is the power sum that an SNR uses; with CORRECTED off, it is the log-normal sum of the ITU's software, which can differ by 3 dB.</source>
      <translation>Ограничения: индустриальный шум одного класса на всей карте, ниже 300 кГц он экстраполируется. Итог — сумма мощностей, как в ОСШ; при выключенном CORRECTED это логнормальная сумма программы МСЭ, которая может отличаться на 3 дБ.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/area_data.py" />
      <source>{setting} is empty. Choose an extent.</source>
      <translation>{setting} не задан. Выберите охват.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/area_data.py" />
      <source>{setting} holds nothing of the Earth. Check it, and the CRS that it names.</source>
      <translation>{setting} не содержит ни одной точки Земли. Проверьте его и указанную в нём СК.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/area_data.py" />
      <source>{product} comes from {address}.</source>
      <translation>{product} загружается с {address}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/area_data.py" />
      <source>The download would be about {size} GB; the limit is 2 GB. Make {setting} smaller.</source>
      <translation>Загрузка составила бы около {size} ГБ; предел — 2 ГБ. Уменьшите {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/area_data.py" />
      <source>{output} would have more than {most} pixels. Make {setting} smaller.</source>
      <translation>{output}: пикселей было бы больше {most}. Уменьшите {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/area_data.py" />
      <source>These tiles hold land, but are not in the server's list, so they are sea at 0 m: {tiles}. If it is a mirror of some tiles only, use another.</source>
      <translation>В этих фрагментах есть суша, но их нет в списке сервера, поэтому они считаются морем на 0 м: {tiles}. Если это зеркало лишь части фрагментов, возьмите другое.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/area_data.py" />
      <source>{product}: {missing} of {count} tiles are to be downloaded, about {size} MB. They are kept in “{folder}”.</source>
      <translation>{product}: нужно загрузить фрагментов: {missing} из {count}, около {size} МБ. Они хранятся в «{folder}».</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/arrays.py" />
      <source>{setting} takes its place.</source>
      <translation>Вместо него действует {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/climate.py" />
      <source>{output} needs {setting}. Choose one, or switch it off.</source>
      <translation>Для {output} нужен параметр {setting}. Задайте его или выключите эту опцию.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/contour_table.py" />
      <source>“{layer}” has no contours: it needs polygons or lines.</source>
      <translation>В слое «{layer}» нет контуров: нужны полигоны или линии.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/contour_table.py" />
      <source>Left out of the footprint, for want of a level: {features}.</source>
      <translation>Исключено из зоны луча, так как нет уровня: {features}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/contour_table.py" />
      <source>The footprint's levels are taken as EIRP in dBW.</source>
      <translation>Уровни зоны луча приняты за э.и.и.м. в дБВт.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/contour_table.py" />
      <source>No level of “{layer}” is used: all its contours have {setting}.</source>
      <translation>Уровни слоя «{layer}» не используются: для всех его контуров действует {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/contour_table.py" />
      <source>Column “{column}” of “{layer}”: {problem} If it holds EIRP, name it “eirp_dbw”.</source>
      <translation>Столбец «{column}» слоя «{layer}»: {problem} Если в нём э.и.и.м., назовите его «eirp_dbw».</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/dem_tiles.py" />
      <source>{setting}: the tiles of “{layer}” differ in their unit of height: {first} and {second}. Convert them to one unit. If they have one already, name it in {unit}.</source>
      <translation>{setting}: у тайлов «{layer}» разные единицы высоты: {first} и {second}. Приведите их к одной единице. Если она уже одна, укажите её в {unit}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/earth_stations.py" />
      <source>{output} needs {setting}. Choose a layer, or skip that output.</source>
      <translation>Для результата {output} нужен параметр {setting}. Выберите слой или пропустите этот результат.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/earth_stations.py" />
      <source>No map is made from the stations' columns. For one, type the settings instead.</source>
      <translation>По столбцам станций карта не строится. Чтобы получить её, введите параметры вручную.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/estimated_ground.py" />
      <source>{setting}: “{layer}” lacks land that lies within reach, from about {distance} km. It counts as sea, which flatters the field beyond. Get the ground for a larger area, or lessen the radius.</source>
      <translation>{setting}: в «{layer}» нет суши, лежащей в пределах досягаемости, примерно с {distance} км. Она считается морем, что завышает поле за ней. Получите почву для большего района или уменьшите радиус.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/footprint_cautions.py" />
      <source>{setting}: the highest contour is only {level}. Such levels look like G/T in dB/K, but are used as EIRP in dBW. If they are G/T, choose the footprint of the EIRP.</source>
      <translation>{setting}: наивысший контур — всего {level}. Такие уровни похожи на G/T в дБ/К, но используются как ЭИИМ в дБВт. Если это G/T, выберите зону покрытия с ЭИИМ.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/footprint_cautions.py" />
      <source>{setting}: the names in “{layer}” speak of G/T, but its contours are used for the EIRP. If they are G/T, choose the footprint of the EIRP.</source>
      <translation>{setting}: названия в «{layer}» указывают на G/T, но контуры используются для ЭИИМ. Если это G/T, выберите зону покрытия с ЭИИМ.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/footprint_cautions.py" />
      <source>These contours leap more than 40° from one point to the next: {features}. A leap between two points of the satellite's horizon is left out, and any other is drawn straight. Check the map, and correct those points.</source>
      <translation>В этих контурах есть скачок более чем на 40° между соседними точками: {features}. Скачок между двумя точками горизонта спутника пропускается, а любой другой проводится по прямой. Проверьте карту и исправьте эти точки.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/footprints.py" />
      <source>Give {first} or {second}, not both.</source>
      <translation>Задайте либо {first}, либо {second}, но не оба параметра.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/footprints.py" />
      <source>The footprint puts the satellite at {lon}° east.</source>
      <translation>По зоне луча спутник находится в позиции {lon}° в. д.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/footprints.py" />
      <source>Its text is not UTF-8. Save it as UTF-8.</source>
      <translation>Его текст не в кодировке UTF-8. Сохраните его в UTF-8.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/footprints.py" />
      <source>It is neither GXT nor a map of contours that QGIS reads.</source>
      <translation>Это не файл GXT и не карта контуров, которую читает QGIS.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/footprints.py" />
      <source>Left out of the footprint, since their geometry is missing or cannot be read: {features}. Repair or remove them.</source>
      <translation>Исключены из зоны покрытия, так как их геометрия отсутствует или не читается: {features}. Исправьте или удалите их.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/footprints.py" />
      <source>{setting}: only band 1 is used.</source>
      <translation>{setting}: используется только канал 1.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/grid.py" />
      <source>The map lies off the Earth. Check that EXTENT is given in the CRS that it names.</source>
      <translation>Карта находится вне Земли. Проверьте, что EXTENT задан в той системе координат, которая в нём указана.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/grid.py" />
      <source>{setting} is “{value}”, which is no known CRS. Choose one from the list.</source>
      <translation>{setting}: «{value}» — неизвестная система координат. Выберите её из списка.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/ground.py" />
      <source>Invalid polygons repaired: {count}.</source>
      <translation>Исправлено некорректных полигонов: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/ground.py" />
      <source>QGIS's map of countries was not found, so all land is fitted as one. The result holds the ground within {distance} km of the paths. To fit parts of it, give {setting}.</source>
      <translation>Карта стран из QGIS не найдена, поэтому подбор выполняется для всей суши сразу. Результат содержит почвы в пределах {distance} км от трасс. Для подбора по частям задайте {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/ground.py" />
      <source>{feature} reaches beyond 90° of latitude or round the Earth. Longitude and latitude may be swapped, or the layer's CRS may be wrong.</source>
      <translation>{feature}: выходит за 90° широты или огибает Землю. Возможно, широта и долгота перепутаны или у слоя неверная система координат.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/ground.py" />
      <source>No polygon of “{layer}” lies within reach: all is background. Check its CRS.</source>
      <translation>В пределах досягаемости нет ни одного полигона слоя «{layer}»: всюду фоновая почва. Проверьте его систему координат.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/ground.py" />
      <source>Ground: the coastline that ships with QGIS, with lakes as land; land is {ground}.</source>
      <translation>Почва: береговая линия из поставки QGIS, озёра считаются сушей; почва суши: {ground}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/ground.py" />
      <source>Ground: the built-in coastline (GSHHG), with ice sheets and large lakes; land is {ground}.</source>
      <translation>Почва: встроенная береговая линия (GSHHG) с ледниковыми щитами и крупными озёрами; почва суши: {ground}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/ground.py" />
      <source>{setting} needs QGIS's file world_map.gpkg, which was not found. Leave the setting off, or name the folder where QGIS is installed in the environment variable QGIS_PREFIX_PATH.</source>
      <translation>Для {setting} нужен файл world_map.gpkg из QGIS, но он не найден. Отключите этот параметр или укажите папку установки QGIS в переменной окружения QGIS_PREFIX_PATH.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/ground.py" />
      <source>Ground under {name}: {ground}.</source>
      <translation>Почва под передатчиком {name}: {ground}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/ground.py" />
      <source>Ground under {name}: {ground}, the background.</source>
      <translation>Почва под передатчиком {name}: {ground} (фоновая).</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/ground.py" />
      <source>Masts that lie in the sea on the built-in coastline: {count} ({names}). On land, {shift} km from the shore, the field over the sea would differ by up to {change} dB. Correct the position of a mast that stands on land.</source>
      <translation>Мачты, которые по встроенной береговой линии находятся в море: {count} ({names}). На суше, в {shift} км от берега, поле над морем отличалось бы на величину до {change} дБ. Исправьте положение мачты, если она стоит на суше.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/ground.py" />
      <source>Masts so near the coast that their exact place matters: {count} ({names}). Moving one by {shift} km changes its field over the sea by up to {change} dB. Check the positions.</source>
      <translation>Мачты настолько близко к берегу, что важно их точное положение: {count} ({names}). Перенос мачты на {shift} км меняет её поле над морем на величину до {change} дБ. Проверьте координаты.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/ground_constants.py" />
      <source>{source}: {value} S/m conducts like sea water. If mS/m was meant, divide by 1000.</source>
      <translation>{source}: {value} См/м — проводимость морской воды. Если имелись в виду мСм/м, разделите на 1000.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/ground_constants.py" />
      <source>Polygons of the atlas without a value are left to the background.</source>
      <translation>Для полигонов атласа без значения используется фоновая почва.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/ground_constants.py" />
      <source>{table} is filled in, so choose the column that it applies to in {setting}.</source>
      <translation>Таблица {table} заполнена, поэтому выберите в параметре {setting} столбец, к которому она относится.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/ground_constants.py" />
      <source>“{layer}” has no column of conductivity or ground, so every polygon is {ground}.</source>
      <translation>В слое «{layer}» нет столбца проводимости или почвы, поэтому для всех полигонов принято: {ground}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/ground_constants.py" />
      <source>No ground is given (NULL) for {features}: {ground} serves.</source>
      <translation>Почва не задана (NULL): {features}. Принято: {ground}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/ground_constants.py" />
      <source>{table} has no row for the classes {classes}, as in {features}. Add them, or type a value for {setting} to serve there.</source>
      <translation>В таблице {table} нет строк для классов {classes} (например: {features}). Добавьте их или задайте для таких случаев параметр {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/ground_constants.py" />
      <source>The conductivity is empty (NULL) for {features}. Fill it in, or type a value for {setting} to serve there.</source>
      <translation>Проводимость не заполнена (NULL): {features}. Заполните её или задайте для таких случаев параметр {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/ground_import.py" />
      <source>{setting} has no effect on the FCC's map.</source>
      <translation>{setting} не влияет на карту FCC.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/ground_import.py" />
      <source>{table} has no row for the classes {classes}. Add them, or type a value for {setting}.</source>
      <translation>В {table} нет строк для классов {classes}. Добавьте их или введите значение в {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/ground_import.py" />
      <source>No ground is given for the classes {classes}: {ground} serves.</source>
      <translation>Для классов {classes} почва не задана: используется {ground}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_cautions.py" />
      <source>Without {setting}, the antenna is turned along each path, for {features}. One that cannot be turned is up to 30 dB weaker off its beam: give its bearing.</source>
      <translation>Без {setting} антенна направляется вдоль каждой трассы, для {features}. Неповоротная антенна вне своего луча слабее на величину до 30 дБ: задайте её азимут.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_cautions.py" />
      <source>A file of type 14 holds the gain along the main beam alone, so that antenna is turned along each path, whatever its bearing.</source>
      <translation>Файл типа 14 содержит усиление только вдоль главного лепестка, поэтому такая антенна направляется вдоль каждой трассы независимо от азимута.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_cautions.py" />
      <source>A log-periodic antenna is taken as {stand_in}, for {features}.</source>
      <translation>Логопериодическую антенну заменяет {stand_in}, для {features}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_cautions.py" />
      <source>An antenna file made for {frequency} MHz is used far from that frequency.</source>
      <translation>Файл антенны, созданный для {frequency} МГц, используется вдали от этой частоты.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_cautions.py" />
      <source>A dipole lower than {height} wavelengths comes out 1 to 5 dB too good, since the ground's near field is left out: {features}.</source>
      <translation>Для диполя ниже {height} длины волны результат завышен на 1–5 дБ, так как ближнее поле в земле не учтено: {features}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_cautions.py" />
      <source>The frequency is outside {low} to {high} times the antenna's design frequency, so the antenna is taken as built for it: {features}.</source>
      <translation>Частота вне пределов от {low} до {high} расчётной частоты антенны, поэтому антенна считается построенной для неё: {features}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_cautions.py" />
      <source>The frequency is outside {low} to {high} times {setting}, where a real antenna does not work. Empty it for one that is built for each frequency.</source>
      <translation>Частота вне пределов от {low} до {high} значения {setting}, где реальная антенна не работает. Очистите его, чтобы антенна строилась для каждой частоты.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_circuits.py" />
      <source>Powers on different frequencies are added; no receiver hears that sum.</source>
      <translation>Складываются мощности на разных частотах; такую сумму не принимает ни один приёмник.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_circuits.py" />
      <source>The best frequency is chosen from {setting}, which has only one.</source>
      <translation>Лучшая частота выбирается из значений параметра {setting}, но в нём только одна частота.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_clashes.py" />
      <source>{setting}: no row of “{layer}” has all of “{value}”. Give the frequency in kHz, and words such as the site's code.</source>
      <translation>{setting}: в «{layer}» нет строки, содержащей всё из «{value}». Укажите частоту в кГц и слова, например код пункта.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_clashes.py" />
      <source>The broadcast is {features}.</source>
      <translation>Передача: {features}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_clashes.py" />
      <source>Taken to be a wanted station, by site and frequency: {features}.</source>
      <translation>Сочтены полезной станцией по месту и частоте: {features}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_ground_wave.py" />
      <source>{setting}: a horizontal antenna launches next to no ground wave. That of an isotropic vertical one is added, which is far too strong.</source>
      <translation>{setting}: горизонтальная антенна почти не возбуждает земную волну. Добавлена волна изотропной вертикальной антенны, а она намного сильнее.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_ground_wave.py" />
      <source>The ground wave of P.368 is added to the sky wave.</source>
      <translation>К пространственной волне добавлена земная волна по P.368.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_ground_wave.py" />
      <source>The ground wave is left out, but from a vertical antenna it would be the stronger: {field} dB(µV/m) at {distance} km on {frequency} MHz, for {name}. Choose a vertical antenna, or set {setting}.</source>
      <translation>Земная волна не учтена, но от вертикальной антенны она была бы сильнее: {field} дБ(мкВ/м) на {distance} км на частоте {frequency} МГц, для {name}. Выберите вертикальную антенну или задайте {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_interferers.py" />
      <source>Settings of the interferers:</source>
      <translation>Параметры мешающих станций:</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_interferers.py" />
      <source>{count} of {listed} interferers are on the air on or next to a wanted channel.</source>
      <translation>В эфире на полезном или соседнем канале мешающих станций: {count} из {listed}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_interferers.py" />
      <source>No interferer is on the air on or next to a wanted channel: only noise limits.</source>
      <translation>На полезном и соседних каналах в эфире нет мешающих станций: приём ограничен только шумом.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_interferers.py" />
      <source>Wanted stations are not added: each pixel shows the strongest.</source>
      <translation>Полезные станции не суммируются: в каждом пикселе показана сильнейшая.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_interferers.py" />
      <source>The interferers name no antenna, so they are taken as isotropic.</source>
      <translation>У мешающих станций не указаны антенны, поэтому они считаются изотропными.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_interferers.py" />
      <source>The protection ratios are those of AM against AM, and DRM is on the air here. Type {setting} for it; the adjacent channels stay those of AM.</source>
      <translation>Защитные отношения даны для AM против AM, а здесь в эфире есть DRM. Введите для него {setting}; для соседних каналов остаются значения AM.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_stations.py" />
      <source>Where the bearing is ND, the antenna is taken as isotropic.</source>
      <translation>Где азимут равен ND, антенна считается изотропной.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_stations.py" />
      <source>Column “{column}” is read as the beam's azimuth, with the slew in it.</source>
      <translation>Столбец «{column}» читается как азимут луча с учётом его поворота.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_stations.py" />
      <source>{setting} is not used, since another antenna is chosen.</source>
      <translation>Параметр {setting} не используется, так как выбрана другая антенна.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_stations.py" />
      <source>{setting} is empty for {feature}. Choose a file, or another antenna.</source>
      <translation>{feature}: параметр {setting} не задан. Выберите файл или другую антенну.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_stations.py" />
      <source>“{file}” describes an antenna of BS.705, whose pattern is computed.</source>
      <translation>«{file}» описывает антенну по BS.705; её диаграмма вычисляется.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_stations.py" />
      <source>“{file}” is of type {type}; its table peaks at {peak} dBi.</source>
      <translation>Файл «{file}» имеет тип {type}; максимум в его таблице — {peak} дБи.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_stations.py" />
      <source>Its first parameter, {gain} dB, is not added to the table.</source>
      <translation>Его первый параметр, {gain} дБ, не прибавляется к таблице.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_stations.py" />
      <source>Its first parameter, {gain} dB, is added to the table.</source>
      <translation>Его первый параметр, {gain} дБ, прибавляется к таблице.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_stations.py" />
      <source>Column “{column}” holds a radiated power, which already includes the antenna's gain. Give the transmitter's power in a column “power_kw”, or choose the isotropic antenna.</source>
      <translation>Столбец «{column}» содержит излучаемую мощность, в которой уже учтено усиление антенны. Укажите мощность передатчика в столбце «power_kw» или выберите изотропную антенну.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_stations.py" />
      <source>Column “{column}” holds a radiated power: the e.i.r.p. is {factor} times it.</source>
      <translation>Столбец «{column}» содержит излучаемую мощность: э.и.и.м. получается умножением на {factor}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_stations.py" />
      <source>Column “{column}” is not applied to an antenna that has its own pattern.</source>
      <translation>Столбец «{column}» не применяется к антенне с собственной диаграммой.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_sunspots.py" />
      <source>{setting} does not give the sunspot number: the index that is given wins.</source>
      <translation>{setting} не определяет число солнечных пятен: действует заданный индекс.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_sunspots.py" />
      <source>Neither {year} nor a sunspot number is given, so R12 = {value} is assumed. Over a solar cycle the MUF is up to a third lower or higher.</source>
      <translation>Не заданы ни {year}, ни число солнечных пятен, поэтому принято R12 = {value}. За солнечный цикл МПЧ бывает до трети ниже или выше.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_sunspots.py" />
      <source>R12 from the table of sunspots: {values}.</source>
      <translation>R12 из таблицы солнечных пятен: {values}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_sunspots.py" />
      <source>predicted</source>
      <translation>прогноз</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_sunspots.py" />
      <source>observed</source>
      <translation>наблюдение</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_sunspots.py" />
      <source>{first} and {second} both give the solar activity. Empty one of them.</source>
      <translation>Солнечную активность задают сразу {first} и {second}. Очистите один из параметров.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_sunspots.py" />
      <source>{id} gives R12 = {value}.</source>
      <translation>{id} даёт R12 = {value}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_sunspots.py" />
      <source>Column “{column}” is read as R12, on the scale used before 2015. If it holds the number as published today, name it “ssn_v2”.</source>
      <translation>Столбец «{column}» прочитан как R12 по шкале, действовавшей до 2015 года. Если в нём число по нынешней шкале, назовите его «ssn_v2».</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/interferers.py" />
      <source>The wanted stations are one network. Each needs {ratio} dB over the others, except that DRM signals add inside the guard interval.</source>
      <translation>Полезные станции образуют одну сеть. Каждой нужно {ratio} дБ над остальными, но сигналы DRM складываются в пределах защитного интервала.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/interferers.py" />
      <source>No interferer is on or next to a wanted channel: the minimum field alone holds.</source>
      <translation>В совмещённом и соседних каналах мешающих станций нет: действует только минимальная напряжённость поля.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/interferers.py" />
      <source>{count} of {listed} interferers are on or next to a wanted channel.</source>
      <translation>Мешающих станций в совмещённом или соседнем канале: {count} из {listed}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/interferers.py" />
      <source>The wanted stations differ in {setting}. Interferers with no value of their own take {value} against all of them. For exact results, map each wanted station alone.</source>
      <translation>У полезных станций различается {setting}. Для мешающих станций без собственного значения принято {value} по отношению ко всем. Для точных результатов постройте карту каждой полезной станции отдельно.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/interferers.py" />
      <source>Not counted as interference, though named otherwise, since they are on a wanted station's own mast and frequency: {features}.</source>
      <translation>Не учтены как помехи, хотя названы иначе: они на мачте и частоте полезной станции: {features}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/interferers.py" />
      <source>Counted as interference, though on a wanted station's site and frequency: {features}. If that is the station itself, give both the same name.</source>
      <translation>Учтено как помеха, хотя место и частота те же, что у полезной станции: {features}. Если это она сама, дайте обеим одно название.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/interferers.py" />
      <source>Protection of {wanted} from {unwanted}, {offset} kHz apart: {ratio} dB.</source>
      <translation>Защитное отношение (полезный сигнал — {wanted}, помеха — {unwanted}, разнос {offset} кГц): {ratio} дБ.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/interferers.py" />
      <source>The planning values have no protection of {wanted} from {unwanted}: what falls inside the wanted band counts as noise.</source>
      <translation>В плановых значениях нет защитного отношения (полезный сигнал — {wanted}, помеха — {unwanted}): всё, что попадает в полосу полезного сигнала, считается шумом.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/interferers.py" />
      <source>Outside {range}, so counted with the ground wave alone: {features}.</source>
      <translation>Вне диапазона {range}, поэтому учтена только земная волна: {features}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/interferers.py" />
      <source>{setting} has no effect here unless {other} is on.</source>
      <translation>Параметр {setting} здесь действует, только если включён {other}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/interferers.py" />
      <source>The minimum field is at least the noise of P.372 plus the required SNR.</source>
      <translation>Минимальная напряжённость поля не ниже шума по P.372 плюс требуемое С/Ш.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/layers.py" />
      <source>There is no point for {features}. Give each a position, or filter it out.</source>
      <translation>Нет точки: {features}. Задайте положение каждого объекта или отфильтруйте их.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/layers.py" />
      <source>Column “{column}” says {side} for {features}, but the point lies on the other side. Bring the file in with the tool “Import transmitters”.</source>
      <translation>В столбце «{column}» указано {side} для {features}, но точка лежит в другом полушарии. Загрузите файл инструментом «Импорт передатчиков».</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/layers.py" />
      <source>{setting}: “{layer}” has more than {most} points, the limit. Select or filter those that you need.</source>
      <translation>{setting}: число точек в слое «{layer}» превышает предел ({most}). Выделите или отфильтруйте нужные.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/layers.py" />
      <source>{setting}: the CRS “{crs}” cannot be turned into longitude and latitude. Assign another.</source>
      <translation>{setting}: систему координат «{crs}» нельзя преобразовать в долготу и широту. Назначьте другую.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/layers.py" />
      <source>The latitude of {feature} is {latitude}°, beyond 90°. Longitude and latitude may be swapped (x is the longitude), or the CRS may be wrong.</source>
      <translation>{feature}: широта {latitude}° выходит за 90°. Возможно, широта и долгота перепутаны (x — долгота) или неверна система координат.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/layers.py" />
      <source>“{value}” counts westwards in LWPC's list, but QGIS counts eastwards.</source>
      <translation>В списке LWPC «{value}» отсчитывается к западу, а в QGIS отсчёт идёт к востоку.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/layers.py" />
      <source>Bring the file in with the tool “Import transmitters”.</source>
      <translation>Загрузите файл инструментом «Импорт передатчиков».</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/lfmf_maps.py" />
      <source>{share}% of the map is left to the background, {ground}.</source>
      <translation>На {share}% карты используется фоновая почва: {ground}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/lfmf_maps.py" />
      <source>The powers are added, but stations help each other only in DRM, inside its guard interval. For a synchronised network, use the interference tool.</source>
      <translation>Мощности складываются, но станции помогают друг другу только в DRM, в пределах защитного интервала. Для синхронной сети используйте инструмент расчёта помех.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/list_as_layer.py" />
      <source>{setting}: {problem} To choose how a list is read, run importtransmitters first, and give its output here.</source>
      <translation>{setting}: {problem} Чтобы выбрать, как читать список, сначала запустите importtransmitters и укажите здесь его результат.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/list_import.py" />
      <source>The list has neither a frequency nor a power, so it gives plain points.</source>
      <translation>В списке нет ни частоты, ни мощности, поэтому он даёт просто точки.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/list_import.py" />
      <source>Column “{column}”: {problem}</source>
      <translation>Столбец «{column}»: {problem}</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/list_import.py" />
      <source>These look like sums, not stations: {features}. Delete them if they are.</source>
      <translation>Похоже, это итоги, а не станции: {features}. Если так, удалите их.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/list_import.py" />
      <source>No row of “{file}” can be read. Line {line}: {problem}</source>
      <translation>В файле «{file}» не удаётся прочитать ни одной строки. Строка {line}: {problem}</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/list_import.py" />
      <source>Line {line} is left out. {problem} It reads: {text}</source>
      <translation>Строка {line} пропущена. {problem} Её текст: {text}</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/list_import.py" />
      <source>{count} lines are left out for one reason. The first is line {line}. {problem} It reads: {text}</source>
      <translation>По одной причине пропущено строк: {count}. Первая из них — строка {line}. {problem} Её текст: {text}</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/list_import.py" />
      <source>Rows that could not be read: {count}, in lines {lines}.</source>
      <translation>Не прочитано строк: {count}; их номера: {lines}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/list_import.py" />
      <source>The FCC lists day and night as separate rows, which the tools tell apart by “period”. For licensed stations alone, filter the layer: "status" = 'LIC'.</source>
      <translation>FCC приводит день и ночь отдельными строками, которые инструменты различают по столбцу «period». Чтобы оставить только лицензированные станции, отфильтруйте слой: "status" = 'LIC'.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/list_positions.py" />
      <source>By day, {count} stations stand at the site in the columns “{first}” and “{second}”.</source>
      <translation>Днём станции ({count}) стоят в месте из столбцов «{first}» и «{second}».</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/list_positions.py" />
      <source>Columns “{first}” and “{second}” are read as degrees, minutes and seconds (DDMMSS).</source>
      <translation>Столбцы «{first}» и «{second}» прочитаны как градусы, минуты и секунды (DDMMSS).</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/list_positions.py" />
      <source>In column “{column}” a positive latitude is read as south.</source>
      <translation>В столбце «{column}» положительная широта считается южной.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/list_positions.py" />
      <source>In column “{column}” a positive longitude is read as west. See {setting}.</source>
      <translation>В столбце «{column}» положительная долгота считается западной. См. параметр {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/list_positions.py" />
      <source>Column “{column}”: “{value}” could be east or west. Say which way it counts in the advanced parameter {setting}.</source>
      <translation>Столбец «{column}»: долгота «{value}» может быть и восточной, и западной. Укажите направление отсчёта в дополнительном параметре {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/list_positions.py" />
      <source>Write it as 51.5, −0.12 or 51°30'N.</source>
      <translation>Запишите значение в виде 51.5, −0.12 или 51°30'N.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/list_positions.py" />
      <source>Longitude and latitude may be swapped.</source>
      <translation>Возможно, широта и долгота перепутаны.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/list_positions.py" />
      <source>For metres, set {setting}; for degrees and minutes, add N, S, E or W.</source>
      <translation>Если это метры, задайте параметр {setting}; если градусы и минуты, добавьте N, S, E или W.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/list_positions.py" />
      <source>Column “{column}”: the latitude “{value}” is beyond 90°. Longitude and latitude may be swapped, in other rows too.</source>
      <translation>Столбец «{column}»: широта «{value}» выходит за 90°. Возможно, широта и долгота перепутаны, в том числе в других строках.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/list_positions.py" />
      <source>Write it with a decimal point and no thousands separator.</source>
      <translation>Запишите значение с десятичной точкой и без разделителя тысяч.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/list_positions.py" />
      <source>Column “{column}” is empty.</source>
      <translation>Столбец «{column}» не заполнен.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/list_positions.py" />
      <source>Column “{column}”: “{value}” cannot be this coordinate. {remedy}</source>
      <translation>Столбец «{column}»: «{value}» не может быть этой координатой. {remedy}</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/list_positions.py" />
      <source>No latitude and longitude were found in “{layer}”, so it cannot be mapped. Its columns are {columns}. Add columns “latitude” and “longitude”, or choose them in the advanced parameters {first} and {second}. If the headers look garbled, set ENCODING.</source>
      <translation>В «{layer}» не найдены широта и долгота, поэтому нанести данные на карту нельзя. Имеются столбцы: {columns}. Добавьте столбцы «latitude» и «longitude» или выберите нужные в дополнительных параметрах {first} и {second}. Если заголовки искажены, задайте ENCODING.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/list_quantities.py" />
      <source>Column “{column}” holds words such as “{value}”, not numbers. It is kept as it is.</source>
      <translation>В столбце «{column}» не числа, а слова, например «{value}». Он сохранён как есть.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/list_quantities.py" />
      <source>{setting} = {value} serves for these lines: {lines}.</source>
      <translation>{setting} = {value} используется для строк: {lines}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/list_quantities.py" />
      <source>“{name}” is left empty (NULL) for these lines: {lines}.</source>
      <translation>Столбец «{name}» оставлен пустым (NULL) для строк: {lines}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/list_quantities.py" />
      <source>No column of numbers gives “{name}”, so it is left empty (NULL). Type a value for {setting}, here or when mapping, or choose a column in {choice}.</source>
      <translation>Для «{name}» нет числового столбца, поэтому значение оставлено пустым (NULL). Задайте параметр {setting} здесь или при построении карты либо выберите столбец в параметре {choice}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/list_quantities.py" />
      <source>“{name}” is outside the models' range, as with {value}, in these lines: {lines}. They are imported; check the unit, or filter them out before mapping.</source>
      <translation>Значение «{name}» выходит за диапазон моделей (например, {value}) в строках: {lines}. Они импортированы; проверьте единицу измерения или отфильтруйте их перед построением карты.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/low_angles.py" />
      <source>P.618 gives low-angle fading from 0.5° up; below that it is extended.</source>
      <translation>P.618 даёт замирания при малых углах места начиная с 0.5°; метод распространён на меньшие углы.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/low_angles.py" />
      <source>P.618 gives low-angle fading for 1 to 45 GHz; above that it is extended.</source>
      <translation>P.618 даёт замирания при малых углах места для 1–45 ГГц; метод распространён на более высокие частоты.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/map_size.py" />
      <source>The map was fitted on level ground. High ground beyond it may be served too.</source>
      <translation>Размер карты подобран для ровной местности. Возвышенности за её пределами тоже могут обслуживаться.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/map_size.py" />
      <source>The service goes on where this fitted map ends, so its area is too small. Give RADIUS_KM or EXTENT for a larger map.</source>
      <translation>Зона обслуживания продолжается за краем этой автоматически подобранной карты, поэтому её площадь занижена. Задайте RADIUS_KM или EXTENT, чтобы увеличить карту.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/measured_fades.py" />
      <source>There is nothing to scale. Give {first} or {second}, typed or as a column.</source>
      <translation>Нечего пересчитывать. Задайте {first} или {second} вручную либо столбцом.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/measured_fades.py" />
      <source>{setting} is not given, so {value}° is assumed. The lower the path, the more the rain's attenuation depends on the tilt.</source>
      <translation>Параметр {setting} не задан, принято {value}°. Чем ниже трасса, тем сильнее ослабление в дожде зависит от наклона поляризации.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/measured_fades.py" />
      <source>{measured} cannot be scaled: {problem}</source>
      <translation>Не удаётся пересчитать {measured}: {problem}</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/measured_fades.py" />
      <source>{second} must be higher than {first}: {features}.</source>
      <translation>Значение {second} должно быть больше, чем {first}: {features}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/measurements.py" />
      <source>“{layer}” has no measured fields. Put them in a column “field_dbuv_m”, or choose theirs in {setting}.</source>
      <translation>В слое «{layer}» нет измеренных значений поля. Поместите их в столбец «field_dbuv_m» или выберите их столбец в параметре {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/measurements.py" />
      <source>Left out, for want of a measured field: {features}.</source>
      <translation>Пропущено из-за отсутствия измеренного поля: {features}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/measurements.py" />
      <source>{feature} was measured at {measured} kHz, but {transmitter} sends on {sent} kHz. Correct one, or filter the measurements.</source>
      <translation>{feature}: измерение выполнено на {measured} кГц, но {transmitter} работает на {sent} кГц. Исправьте одну из частот или отфильтруйте измерения.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/measurements.py" />
      <source>It is not clear which transmitter was measured at {features}. Put its name in a column “transmitter”, or choose a column that tells them apart in {setting}.</source>
      <translation>Неясно, какой передатчик измерялся: {features}. Укажите его название в столбце «transmitter» или выберите в параметре {setting} столбец, по которому различаются передатчики.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/nights.py" />
      <source>Late in the night {frequency} kHz passes through the E layer on paths under about {distance} km (P.1321 §2.2). There the F modes hold, with their longer delays.</source>
      <translation>Поздней ночью частота {frequency} кГц проходит сквозь слой E на трассах короче примерно {distance} км (P.1321 §2.2). Там действуют моды F с их большими задержками.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/nights.py" />
      <source>P.1147 is for vertical antennas: the sky wave takes no heed of POLARISATION.</source>
      <translation>P.1147 относится к вертикальным антеннам: POLARISATION на пространственную волну не влияет.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/noise.py" />
      <source>The margin is for local noon alone, when the noise is near its lowest; at night it can be 20 dB higher. Switch WORST_CASE on, or give HOUR_UTC.</source>
      <translation>Запас дан только для местного полудня, когда шум близок к минимуму; ночью он может быть на 20 дБ выше. Включите WORST_CASE или задайте HOUR_UTC.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/noise.py" />
      <source>P.372 gives man-made noise from 300 kHz up; below that it is extrapolated.</source>
      <translation>P.372 даёт промышленный шум начиная с 300 кГц; ниже он экстраполируется.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/orbits.py" />
      <source>The satellites' positions count as independent. That leaves gaps which a designed pattern does not have, and can understate the time in view by tens of points. Give {first} or {second}.</source>
      <translation>Положения спутников считаются независимыми. Возникают разрывы, которых нет у спроектированной группировки, и время видимости может быть занижено на десятки процентных пунктов. Задайте {first} или {second}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/orbits.py" />
      <source>{setting} is not given, so 0 is assumed. It can open or close gaps in the coverage.</source>
      <translation>Параметр {setting} не задан, принят 0. От него зависят разрывы в покрытии.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/orbits.py" />
      <source>Polar planes over 360° nearly coincide in pairs. A star needs {setting} near 180.</source>
      <translation>Полярные плоскости, разнесённые на 360°, попарно почти совпадают. Для схемы «звезда» параметр {setting} должен быть около 180.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/orbits.py" />
      <source>{count} satellites are followed for ten days from the newest epoch. The margin is for the zenith at {altitude} km, their median apogee.</source>
      <translation>Спутников, прослеженных десять суток от последней эпохи: {count}. Запас относится к зениту на высоте {altitude} км — медиане их апогеев.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/orbits.py" />
      <source>{count} of the satellites stay over certain longitudes, but the result is a mean over all longitudes. Give those in a file of their own.</source>
      <translation>Спутников, остающихся над определёнными долготами: {count}, но результат усреднён по всем долготам. Задайте их отдельным файлом.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/outlines.py" />
      <source>{setting} holds the numbers of transmitters, which no threshold suits. Choose a raster of a quantity, such as the field strength.</source>
      <translation>{setting} содержит номера передатчиков, к которым порог неприменим. Выберите растр какой-либо величины, например напряжённости поля.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/outlines.py" />
      <source>at least two numbers</source>
      <translation>не менее двух чисел</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/outlines.py" />
      <source>{first} and {second} go together. Give both, or neither.</source>
      <translation>{first} и {second} используются вместе. Задайте оба параметра или ни одного.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/pairs.py" />
      <source>{setting}: no value of “{column}” is on both layers. Choose another column.</source>
      <translation>{setting}: ни одно значение столбца «{column}» не встречается в обоих слоях. Выберите другой столбец.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/pairs.py" />
      <source>Left out, for want of a partner: {features}.</source>
      <translation>Пропущено из-за отсутствия пары: {features}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/pairs.py" />
      <source>There would be {count} pairs; the limit is {most}. Use fewer points, or pair them with {setting}.</source>
      <translation>Число пар составило бы {count}; предел — {most}. Уменьшите число точек или составьте пары с помощью параметра {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/pairs.py" />
      <source>There would be {count} rows; the limit is {most}. Use fewer points, months, hours or frequencies.</source>
      <translation>Число строк составило бы {count}; предел — {most}. Уменьшите число точек, месяцев, часов или частот.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/paths.py" />
      <source>The distance is outside {range}, so the results are NULL, for: {paths}.</source>
      <translation>Расстояние вне диапазона {range}, поэтому результаты равны NULL: {paths}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/paths.py" />
      <source>Rows whose period is DAY have no night values.</source>
      <translation>У строк с периодом DAY нет ночных значений.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/paths.py" />
      <source>{features}: no night values can be computed. {problem}</source>
      <translation>{features}: ночные значения рассчитать нельзя. {problem}</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/paths.py" />
      <source>P.1147 covers {range}. Beyond that the sky wave is NULL.</source>
      <translation>P.1147 действует на расстояниях {range}. Дальше пространственная волна равна NULL.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/paths.py" />
      <source>P.1321 measured fades on two paths only, 1550 km at 155 kHz and 860 km at 539 kHz, from 18:00 to 02:00 or 03:00. They are used outside those distances and frequencies.</source>
      <translation>В P.1321 замирания измерены лишь на двух трассах, 1550 км на 155 кГц и 860 км на 539 кГц, с 18:00 до 02:00 или 03:00. Эти данные применены и к другим расстояниям и частотам.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/periods.py" />
      <source>Column “period” of “{layer}”: {used} rows hold for {periods} and are used; {left} are left out. {setting} changes this.</source>
      <translation>Столбец «period» слоя «{layer}»: использовано строк, относящихся к {periods}: {used}; пропущено: {left}. Это меняется параметром {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/periods.py" />
      <source>By its column “period”, no row of “{layer}” is on the air at this time of day. Choose other rows in {setting}.</source>
      <translation>Судя по столбцу «period», ни одна станция слоя «{layer}» не работает в это время суток. Выберите другие строки в параметре {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/planning_values.py" />
      <source>{setting}, “{name}”: {problem}</source>
      <translation>{setting}, «{name}»: {problem}</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/planning_values.py" />
      <source>{id}: “{name}” changes {count} values. {values}</source>
      <translation>{id}: файл «{name}» меняет значения (всего {count}). {values}</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/planning_values.py" />
      <source>no line names the columns key and value. Add that header, and save as CSV.</source>
      <translation>нет строки с названиями столбцов key и value. Добавьте этот заголовок и сохраните файл как CSV.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/planning_values.py" />
      <source>“{key}” is given twice, with different values.</source>
      <translation>Ключ «{key}» задан дважды с разными значениями.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/planning_values.py" />
      <source>line {line}: {problem} Correct or remove that line.</source>
      <translation>строка {line}: {problem} Исправьте или удалите эту строку.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/planning_values.py" />
      <source>the file cannot be opened. Check its name.</source>
      <translation>не удаётся открыть файл. Проверьте его имя.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/planning_values.py" />
      <source>the file is larger than 1 MB, the limit. Choose another.</source>
      <translation>размер файла превышает предел в 1 МБ. Выберите другой.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/planning_values.py" />
      <source>Value</source>
      <translation>Значение</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/planning_values.py" />
      <source>“{value}” has a decimal comma between commas; write a decimal point.</source>
      <translation>В «{value}» десятичная запятая совпадает с разделителем; используйте десятичную точку.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/population.py" />
      <source>An area lies outside {setting}: no people are counted there.</source>
      <translation>Одна из зон лежит вне слоя {setting}: население в ней не подсчитано.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/population.py" />
      <source>An area reaches beyond {setting}: its people there are not counted.</source>
      <translation>Область выходит за {setting}: её жители там не учтены.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/population.py" />
      <source>Choose {first} or {second}, not both.</source>
      <translation>Выберите либо {first}, либо {second}, но не оба параметра.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/population.py" />
      <source>POPULATION_RASTER is read as the number of people in each pixel.</source>
      <translation>POPULATION_RASTER прочитан как число жителей в каждом пикселе.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/powers.py" />
      <source>{feature}: {problem} Correct {setting}, or state the power as e.m.r.p.</source>
      <translation>{feature}: {problem} Исправьте параметр {setting} или задайте мощность как э.м.и.м.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/powers.py" />
      <source>Where a cymomotive force is given, it takes the place of the power.</source>
      <translation>Где задана волнодвижущая сила, она заменяет мощность.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/powers.py" />
      <source>{setting} is not applied where {other} is given.</source>
      <translation>{setting} не применяется там, где задано {other}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/powers.py" />
      <source>The power is taken as: {kind}</source>
      <translation>Мощность принята как: {kind}</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/powers.py" />
      <source>{features}: a short mast is taken to have no loss. With a radiation resistance of {resistance} Ω, a loss of 10 Ω would cost {loss} dB. Give TOWER_LOSS_OHM or MAST_EFFICIENCY.</source>
      <translation>{features}: короткая мачта принята без потерь. При сопротивлении излучения {resistance} Ом потери в 10 Ом стоили бы {loss} дБ. Задайте TOWER_LOSS_OHM или MAST_EFFICIENCY.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/rasters.py" />
      <source>“{path}” has no band {band}. Choose a band from 1 to {count}.</source>
      <translation>В «{path}» нет канала {band}. Выберите канал от 1 до {count}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/rasters.py" />
      <source>{setting}: “{layer}” has no position. Georeference it first.</source>
      <translation>{setting}: у слоя «{layer}» нет географической привязки. Сначала привяжите его.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/rasters.py" />
      <source>The DEM “{layer}” has {count} bands; the first is read as heights.</source>
      <translation>Число каналов в ЦМР «{layer}» — {count}; высоты читаются из первого.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/rasters.py" />
      <source>DEM_UNIT: “{unit}”, as the file says.</source>
      <translation>DEM_UNIT: «{unit}», как указано в файле.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/rasters.py" />
      <source>“{layer}” is in “{unit}”, which is no unit of height. Choose an elevation model as DEM, or name its unit in {setting}.</source>
      <translation>Единица слоя «{layer}» — «{unit}», а это не единица высоты. Выберите в DEM модель рельефа или укажите её единицу в {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/rasters.py" />
      <source>The CRS of “{layer}” is in feet, and its heights name no unit. They are read as feet too. If they are in metres, say so in {setting}.</source>
      <translation>Система координат слоя «{layer}» задана в футах, а единица высот не указана. Высоты тоже читаются в футах. Если они в метрах, укажите это в {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/satellite_maps.py" />
      <source>XPD: {problem} Change it, or skip the output XPD.</source>
      <translation>Для расчёта XPD: {problem} Измените значение или пропустите результат XPD.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/satellites.py" />
      <source>{setting} is not used: the layer gives the satellites.</source>
      <translation>Параметр {setting} не используется: спутники заданы слоем.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/satellites.py" />
      <source>Too far from the equator to lie beneath a geostationary satellite: {features}.</source>
      <translation>Слишком далеко от экватора для подспутниковой точки геостационарного спутника: {features}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/satellites.py" />
      <source>There is no satellite. Give one of: {settings}.</source>
      <translation>Спутник не задан. Задайте один из параметров: {settings}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/satellites.py" />
      <source>It needs {setting}.</source>
      <translation>Для него нужен параметр {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/satellites.py" />
      <source>Without {id}, field strength and flux are medians, and the other results are for {percent}% of the time.</source>
      <translation>Без {id} напряжённость поля и плотность потока медианные, а остальные результаты даны для {percent}% времени.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/satellites.py" />
      <source>{setting} is {value}% of the worst month, under 0.001% of the year. It must be {least}% or more.</source>
      <translation>{setting}: {value}% наихудшего месяца — это менее 0.001% года. Нужно не менее {least}%.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/satellites.py" />
      <source>An uplink needs the satellite's G/T. Type a value for {setting}.</source>
      <translation>Для линии вверх нужна добротность G/T спутника. Задайте параметр {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/satellites.py" />
      <source>This edition gives scintillation for {range}; it is extended to {frequency}.</source>
      <translation>В этой редакции мерцание дано для частот {range}; метод распространён на {frequency}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/satellites.py" />
      <source>Above 50 GHz the loss in oxygen is only a rough estimate.</source>
      <translation>Выше 50 ГГц потери в кислороде оцениваются лишь грубо.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/satellites.py" />
      <source>The ionosphere is not included. At {frequency} GHz it can turn a linear polarisation by {angle}°, which limits its XPD to {xpd} dB. Near the geomagnetic equator its scintillation can reach 20 dB peak to peak at 1 GHz, and 10 dB at 3 GHz.</source>
      <translation>Ионосфера не учитывается. На частоте {frequency} ГГц она может повернуть плоскость линейной поляризации на {angle}°, что ограничивает XPD величиной {xpd} дБ. Вблизи геомагнитного экватора размах ионосферного мерцания может достигать 20 дБ на 1 ГГц и 10 дБ на 3 ГГц.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/satellites.py" />
      <source>Above 5% of the year, rain counts as 0 dB and there is no XPD.</source>
      <translation>Для более чем 5% года ослабление в дожде принимается равным 0 дБ, а XPD не рассчитывается.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/satellites.py" />
      <source>P.618 gives XPD for 0.001 to 1% of the year; it is extended to 5%.</source>
      <translation>P.618 даёт XPD для 0.001–1% года; метод распространён до 5%.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/services.py" />
      <source>{id}: {value}, from the service's preset (unverified).</source>
      <translation>{id}: {value}, из предустановки службы (не проверено).</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/services.py" />
      <source>{output} needs a limit for every transmitter. Choose {setting}, or type {other}.</source>
      <translation>Для результата {output} нужен порог для каждого передатчика. Выберите значение параметра {setting} или задайте {other}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/services.py" />
      <source>{id}: {value}, from P.1510 at the transmitter.</source>
      <translation>{id}: {value}, по P.1510 у передатчика.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/shapes.py" />
      <source>The geometry of {feature} cannot be read. Repair or remove it.</source>
      <translation>Не удаётся прочитать геометрию: {feature}. Исправьте или удалите этот объект.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/shapes.py" />
      <source>{setting} needs polygons, and {feature} is none. Choose a polygon layer.</source>
      <translation>Для параметра {setting} нужны полигоны, а {feature} — не полигон. Выберите полигональный слой.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/station_lists.py" />
      <source>These lines have the position 0°, 0°, which often means unknown: {lines}.</source>
      <translation>В этих строках стоят координаты 0°, 0°, что часто означает «неизвестно»: {lines}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/station_lists.py" />
      <source>{count} of {total} sites checked are at sea, and fewer would be with east and west exchanged. If the longitudes count the other way, set {setting}.</source>
      <translation>Из проверенных пунктов ({total}) в море находятся {count}; их было бы меньше, если поменять местами восток и запад. Если долгота отсчитывается в другую сторону, задайте параметр {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/station_lists.py" />
      <source>{count} of {total} sites checked are at sea, and fewer would be with latitude and longitude exchanged. Check whether the columns are swapped.</source>
      <translation>Из проверенных пунктов ({total}) в море находятся {count}; их было бы меньше, если поменять местами широту и долготу. Проверьте, не перепутаны ли столбцы.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/stations.py" />
      <source>For {features} an antenna is above the height limit of P.368, {limit} m over some of this ground. The result there is less certain.</source>
      <translation>{features}: антенна выше предела P.368, который для части этих почв равен {limit} м. Там результат менее достоверен.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/stations.py" />
      <source>For {features} both antennas are raised. Within {distance} km the method lacks the direct and reflected rays, and can overstate the field greatly.</source>
      <translation>{features}: обе антенны подняты. Ближе {distance} км метод не учитывает прямой и отражённый лучи и может сильно завышать поле.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/terrain.py" />
      <source>{output} needs a DEM. Choose one in {setting}, or leave the output out.</source>
      <translation>Для {output} нужна ЦМР. Выберите её в {setting} или откажитесь от этого результата.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/transmitters.py" />
      <source>For {features} the towers take the place of MAST_HEIGHT_M and PATTERN_DB.</source>
      <translation>Вместо MAST_HEIGHT_M и PATTERN_DB используется решётка мачт: {features}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/transmitters.py" />
      <source>{feature}: {problem}</source>
      <translation>{feature}: {problem}</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/transmitters.py" />
      <source>Array of {name}: {rms} mV/m r.m.s. at 1 km, and {peak} mV/m at its maximum.</source>
      <translation>Решётка {name}: на 1 км среднеквадратичное поле {rms} мВ/м, в максимуме — {peak} мВ/м.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/satellitecoverage.py" />
      <source>Satellite coverage</source>
      <translation>Спутниковое покрытие</translation>
    </message>
    <message>
      <location filename="../engine/jobs/satellitecoverage.py" />
      <source>It needs a frequency of 1 to 55 GHz, and a satellite: a longitude, a layer or a GXT file. For signal levels it also needs the EIRP or a footprint, the dish and the bandwidth.</source>
      <translation>Нужны частота от 1 до 55 ГГц и спутник: долгота, слой или файл GXT. Для уровней сигнала нужны также э.и.и.м. или зона луча, антенна и полоса.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/satellitecoverage.py" />
      <source>Maps where a satellite link works and how well: C/N, availability, Mbit/s and fades, by ITU-R P.618.</source>
      <translation>Строит карты того, где и насколько хорошо работает спутниковая линия: C/N, готовность, Мбит/с и замирания, по ITU-R P.618.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/satellitecoverage.py" />
      <source>Field strength, C/N, XPD and throughput are those reached for all but the given percentage of time. With none given, the field strength is the median and the rest are for 0.1%. Attenuation has the total, then rain, gas, cloud and scintillation. Availability is the time for which the required C/N, or the fade margin, holds: 50 to 99.999%.</source>
      <translation>Напряжённость поля, C/N, XPD и пропускная способность — значения, которые обеспечиваются всё время, кроме заданного процента. Если он не задан, напряжённость поля медианная, а остальное даётся для 0.1%. Для ослабления даётся общее значение, затем вклады дождя, газов, облаков и мерцания. Готовность — доля времени, когда обеспечено требуемое C/N или хватает запаса на замирания: от 50 до 99.999%.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/satellitecoverage.py" />
      <source>Limits: below 5° of elevation the fade rests on pL. XPD needs rain and 4 GHz or more, and is extended above 60°. The steps at 36° of latitude belong to the Recommendation.</source>
      <translation>Ограничения: при угле места менее 5° замирание зависит от pL. Для XPD нужны дождь и частота не ниже 4 ГГц; выше 60° метод экстраполируется. Скачки значений на широте 36° заложены в самой Рекомендации.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/satellitelinks.py" />
      <source>Satellite links</source>
      <translation>Спутниковые линии</translation>
    </message>
    <message>
      <location filename="../engine/jobs/satellitelinks.py" />
      <source>It needs the stations as points, a satellite, a frequency of 1 to 55 GHz, and the EIRP or a footprint. Give the dish, the bandwidth and the availability that you want.</source>
      <translation>Нужны станции в виде точек, спутник, частота от 1 до 55 ГГц и э.и.и.м. или зона луча. Задайте антенну, полосу и требуемую готовность.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/satellitelinks.py" />
      <source>Tells whether each earth station's link works, for how much of the year and at how many Mbit/s, by ITU-R P.618.</source>
      <translation>Показывает, работает ли линия каждой земной станции, какую долю года и с какой скоростью в Мбит/с, по ITU-R P.618.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/satellitelinks.py" />
      <source>The columns give look angles, the attenuation and its parts, XPD, C/N and availability. The report plots them against the percentage of time. Columns such as frequency_ghz, elevation_deg, tilt_deg, time_percent, dish_m and altitude_m give each station its own settings.</source>
      <translation>В столбцах даются углы наведения, ослабление и его составляющие, XPD, C/N и готовность. В отчёте строятся их зависимости от процента времени. Столбцы frequency_ghz, elevation_deg, tilt_deg, time_percent, dish_m, altitude_m и другие задают каждой станции свои параметры.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/satellitelinks.py" />
      <source>Limits: below 5° of elevation the fade rests on pL. XPD needs rain and 4 GHz or more, and is extended above 60°. A result out of range is NULL.</source>
      <translation>Ограничения: при угле места менее 5° замирание зависит от pL. Для XPD нужны дождь и частота не ниже 4 ГГц; выше 60° метод экстраполируется. Вне диапазона результат равен NULL.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/scalemeasurements.py" />
      <source>Scale measured attenuation and XPD</source>
      <translation>Пересчёт измеренных ослабления и XPD</translation>
    </message>
    <message>
      <location filename="../engine/jobs/scalemeasurements.py" />
      <source>It needs the measured values, typed or as a table, and both frequencies. For another polarisation it needs both tilts and the elevation.</source>
      <translation>Нужны измеренные значения, введённые или в таблице, и обе частоты. Для другой поляризации нужны оба наклона и угол места.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/scalemeasurements.py" />
      <source>Scales long-term rain attenuation and XPD to another frequency or polarisation, by ITU-R P.618.</source>
      <translation>Пересчитывает долгосрочные значения ослабления в дожде и XPD на другую частоту или поляризацию по ITU-R P.618.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/scalemeasurements.py" />
      <source>A scaled value holds for the same path and percentage of time as the measured one. The output keeps the table's columns, and adds scaled_rain_db and scaled_xpd_db.</source>
      <translation>Пересчитанное значение относится к той же трассе и тому же проценту времени, что и измеренное. В результате сохраняются столбцы таблицы и добавляются scaled_rain_db и scaled_xpd_db.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/scalemeasurements.py" />
      <source>Limits: attenuation 7 to 55 GHz; XPD 4 to 30 GHz.</source>
      <translation>Ограничения: ослабление — от 7 до 55 ГГц; XPD — от 4 до 30 ГГц.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/servicearea.py" />
      <source>It needs a raster, and a threshold in its unit.</source>
      <translation>Нужны растр и порог в его единицах.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/servicearea.py" />
      <source>Outlines where a raster meets a threshold, and gives the area and the people covered.</source>
      <translation>Оконтуривает область, где растр удовлетворяет порогу, и определяет её площадь и население.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/servicearea.py" />
      <source>Each threshold gives one feature, with its islands and holes, in WGS 84. The outline is interpolated between pixel centres, and area_km2 is on the ellipsoid. Nodata is never served. Any raster with a CRS will do.</source>
      <translation>Каждый порог даёт один объект в WGS 84 со всеми островами и отверстиями. Контур интерполируется между центрами пикселей; площадь area_km2 вычисляется на эллипсоиде. Пиксели без данных никогда не считаются обслуживаемыми. Подходит любой растр с системой координат.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/servicearea.py" />
      <source>People are counted from a raster of people per pixel (not per km²), or from points with a column such as population. With regions, a second layer gives the share of each that is covered.</source>
      <translation>Население подсчитывается по растру с числом жителей на пиксель (не на км²) или по точкам со столбцом, например population. Если заданы регионы, второй слой даёт покрытую долю каждого из них.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/antenna_pattern.py" />
      <source>dB below the maximum, all of one sign: at equal steps from north (0, 3, 20, 3), or by bearing (0:0, 90:3, 180:20)</source>
      <translation>уровни в дБ ниже максимума, все одного знака: с равным шагом от севера (0, 3, 20, 3) или по азимутам (0:0, 90:3, 180:20)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/antenna_pattern.py" />
      <source>Column “{column}” of “{layer}” is read as dB below the maximum, by bearing.</source>
      <translation>Столбец «{column}» слоя «{layer}» прочитан как дБ ниже максимума по азимутам.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/antenna_pattern.py" />
      <source>Column “{column}” of “{layer}” is read as relative field. If it holds dB, name it “pattern_db”.</source>
      <translation>Столбец «{column}» слоя «{layer}» прочитан как относительная напряжённость поля. Если в нём дБ, назовите его «pattern_db».</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/antenna_pattern.py" />
      <source>Horizontal pattern (dB below the maximum)</source>
      <translation>Горизонтальная диаграмма направленности (дБ ниже максимума)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/antenna_pattern.py" />
      <source>Levels at equal steps clockwise from north (0, 3, 20, 3), or by bearing (0:0, 90:3, 180:20). They are interpolated in dB.</source>
      <translation>Уровни с равным шагом по часовой стрелке от севера (0, 3, 20, 3) или по азимутам (0:0, 90:3, 180:20). Интерполируются в дБ.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/area_data.py" />
      <source>{setting} must be the address of a folder that starts with https:// or http://, without blanks, a password or a query.</source>
      <translation>{setting} должен быть адресом папки, который начинается с https:// или http://, без пробелов, пароля и запроса.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/area_data.py" />
      <source>Area</source>
      <translation>Район</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/area_data.py" />
      <source>Take in all that your maps will cover: beyond it, the ground is sea.</source>
      <translation>Охватите всё, что покроют ваши карты: за его пределами считается море.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/area_data.py" />
      <source>Folder of the tiles of heights, for a mirror</source>
      <translation>Папка фрагментов высот, для зеркала</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/area_data.py" />
      <source>It holds tileList.txt, and a folder for each tile. Empty: that of Copernicus.</source>
      <translation>В ней лежат tileList.txt и папка для каждого фрагмента. Пусто: папка Copernicus.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/area_data.py" />
      <source>It serves the output of heights.</source>
      <translation>Он нужен для результата с высотами.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/area_data.py" />
      <source>Folder of the tiles of people, for a mirror</source>
      <translation>Папка фрагментов населения, для зеркала</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/area_data.py" />
      <source>It holds a ZIP for each tile. Empty: that of the European Commission.</source>
      <translation>В ней лежит ZIP для каждого фрагмента. Пусто: папка Европейской комиссии.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/area_data.py" />
      <source>It serves the output of people.</source>
      <translation>Он нужен для результата с населением.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/area_data.py" />
      <source>Estimated ground</source>
      <translation>Оценка почвы</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/area_data.py" />
      <source>Provinces</source>
      <translation>Области</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/area_data.py" />
      <source>Heights (downloads)</source>
      <translation>Высоты (загрузка)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/area_data.py" />
      <source>People (downloads)</source>
      <translation>Население (загрузка)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/areas.py" />
      <source>Threshold (one or a list, in the raster's unit)</source>
      <translation>Порог (один или список, в единицах растра)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/areas.py" />
      <source>One value, or a list such as 40,54,60. Write decimals with a point.</source>
      <translation>Одно значение или список, например 40,54,60. Дробную часть отделяйте точкой.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/areas.py" />
      <source>Service is where the value is</source>
      <translation>Обслуживание есть там, где значение</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/areas.py" />
      <source>At or above the threshold</source>
      <translation>Не ниже порога</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/areas.py" />
      <source>At or below the threshold</source>
      <translation>Не выше порога</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/areas.py" />
      <source>Between one threshold and the next</source>
      <translation>Между соседними порогами</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/areas.py" />
      <source>Outline every band</source>
      <translation>Оконтурить все каналы</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/areas.py" />
      <source>Only within</source>
      <translation>Только в пределах</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/areas.py" />
      <source>Such as a country, or another service area whose condition must also be met.</source>
      <translation>Например, страна или другая зона обслуживания, условие которой тоже должно выполняться.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/areas.py" />
      <source>Leave out</source>
      <translation>Исключить</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/areas.py" />
      <source>Such as the sea, or an area where another condition fails.</source>
      <translation>Например, море или область, где не выполняется другое условие.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/areas.py" />
      <source>Area at the first threshold (km²)</source>
      <translation>Площадь при первом пороге (км²)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/areas.py" />
      <source>People at the first threshold</source>
      <translation>Население при первом пороге</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/areas.py" />
      <source>Population raster (people per pixel)</source>
      <translation>Растр населения (человек на пиксель)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/areas.py" />
      <source>Its first band, in any CRS. A pixel counts by the share of it that is covered.</source>
      <translation>Его первый канал, в любой системе координат. Пиксель учитывается пропорционально покрытой доле.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/areas.py" />
      <source>Population points</source>
      <translation>Точки с населением</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/areas.py" />
      <source>People at a point, where no column gives it</source>
      <translation>Число жителей в точке, если его нет в столбце</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/areas.py" />
      <source>Population</source>
      <translation>Население</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/areas.py" />
      <source>Regions</source>
      <translation>Регионы</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/areas.py" />
      <source>Share of each region</source>
      <translation>Доля каждого региона</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/carrier.py" />
      <source>Column “{column}” of “{layer}” is taken as a plain power, since not all of its words are known. If it is an e.r.p. or an e.i.r.p., the levels are wrong by 2 dB or more: put ERP or EIRP in its name. If it is right, name it in {setting}.</source>
      <translation>Столбец «{column}» слоя «{layer}» принят за обычную мощность, так как не все его слова известны. Если это ЭИМ или ЭИИМ, уровни ошибочны на 2 дБ и более: добавьте ERP или EIRP в его имя. Если всё верно, укажите его в {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/carrier.py" />
      <source>Column “{column}” of “{layer}” is taken for received power, and not used.</source>
      <translation>Столбец «{column}» слоя «{layer}» считается принимаемой мощностью и не используется.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/carrier.py" />
      <source>Power (kW), where no column gives it</source>
      <translation>Мощность (кВт), если её нет в столбце</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/carrier.py" />
      <source>If this is empty and the layer has no power column, 1 kW is used.</source>
      <translation>Если значение не задано и в слое нет столбца мощности, принимается 1 кВт.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/carrier.py" />
      <source>The power is</source>
      <translation>Вид мощности</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/carrier.py" />
      <source>e.m.r.p., or transmitter power if a mast is described</source>
      <translation>э.м.и.м. или, если описана мачта, мощность передатчика</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/carrier.py" />
      <source>e.m.r.p. (short monopole)</source>
      <translation>э.м.и.м. (короткий монополь)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/carrier.py" />
      <source>Transmitter power into the mast</source>
      <translation>Мощность передатчика, подводимая к мачте</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/carrier.py" />
      <source>e.i.r.p. (isotropic)</source>
      <translation>э.и.и.м. (изотропный излучатель)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/carrier.py" />
      <source>e.r.p. (half-wave dipole)</source>
      <translation>э.и.м. (полуволновый диполь)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/carrier.py" />
      <source>The first choice also heeds a column's name, such as emrp_kw or eirp_dbw.</source>
      <translation>В первом варианте учитывается и название столбца, например emrp_kw или eirp_dbw.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/carrier.py" />
      <source>Gain of the transmitting antenna (dBi)</source>
      <translation>Усиление передающей антенны (дБи)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/carrier.py" />
      <source>Gain</source>
      <translation>Усиление</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/carrier.py" />
      <source>dBi</source>
      <translation>дБи</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/carrier.py" />
      <source>Loss in the feeder (dB)</source>
      <translation>Потери в фидере (дБ)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/carrier.py" />
      <source>Feed loss</source>
      <translation>Потери в фидере</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/carrier.py" />
      <source>{setting} is not applied to a power that is already a radiated one.</source>
      <translation>Параметр {setting} не применяется, если мощность уже задана как излучаемая.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/climate.py" />
      <source>Empty: from the ITU's maps.</source>
      <translation>Если не задано: по картам МСЭ.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/climate.py" />
      <source>Station's height above sea level (m)</source>
      <translation>Высота станции над уровнем моря (м)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/climate.py" />
      <source>Rain rate exceeded for 0.01% of the year (mm/h)</source>
      <translation>Интенсивность дождя, превышаемая в течение 0.01% года (мм/ч)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/climate.py" />
      <source>Rain height (km)</source>
      <translation>Высота слоя дождя (км)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/climate.py" />
      <source>Rain height</source>
      <translation>Высота слоя дождя</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/climate.py" />
      <source>Probability of rain (%)</source>
      <translation>Вероятность дождя (%)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/climate.py" />
      <source>Probability of rain</source>
      <translation>Вероятность дождя</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/climate.py" />
      <source>Mean surface temperature (°C)</source>
      <translation>Средняя приземная температура (°C)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/climate.py" />
      <source>Temperature</source>
      <translation>Температура</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/climate.py" />
      <source>Mean relative humidity (%), for the scintillation</source>
      <translation>Средняя относительная влажность (%) для расчёта мерцания</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/climate.py" />
      <source>Humidity</source>
      <translation>Влажность</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/climate.py" />
      <source>Surface pressure (hPa)</source>
      <translation>Приземное давление (гПа)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/climate.py" />
      <source>Pressure</source>
      <translation>Давление</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/climate.py" />
      <source>hPa</source>
      <translation>гПа</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/climate.py" />
      <source>Empty: the standard atmosphere at the station's height.</source>
      <translation>Если не задано: стандартная атмосфера на высоте станции.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/climate.py" />
      <source>Wet refractivity (N-units)</source>
      <translation>Влажная составляющая индекса рефракции (N-единицы)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/climate.py" />
      <source>Wet refractivity</source>
      <translation>Влажная составляющая индекса рефракции</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/climate.py" />
      <source>Surface water-vapour density (g/m³)</source>
      <translation>Приземная плотность водяного пара (г/м³)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/climate.py" />
      <source>Water vapour</source>
      <translation>Водяной пар</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/climate.py" />
      <source>g/m³</source>
      <translation>г/м³</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/climate.py" />
      <source>Without a columnar content, the ITU's is scaled to this density.</source>
      <translation>Если содержание в столбе не задано, значение МСЭ пересчитывается по этой плотности.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/climate.py" />
      <source>Columnar water vapour (kg/m²)</source>
      <translation>Содержание водяного пара в столбе атмосферы (кг/м²)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/climate.py" />
      <source>Cloud liquid water, reduced to 0 °C (kg/m²)</source>
      <translation>Водозапас облаков, приведённый к 0 °C (кг/м²)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/climate.py" />
      <source>Where it has no value, the ITU's map serves.</source>
      <translation>Где нет значения, используется карта МСЭ.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/climate.py" />
      <source>Rain rate for 0.01% (a raster, mm/h)</source>
      <translation>Интенсивность дождя для 0.01% (растр, мм/ч)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/climate.py" />
      <source>P.840-9 cloud maps (a raster, kg/m²)</source>
      <translation>Карты облачности P.840-9 (растр, кг/м²)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/climate.py" />
      <source>A band for each of 1, 2, 3, 5, 10, 20, 30 and 50%.</source>
      <translation>По каналу для 1, 2, 3, 5, 10, 20, 30 и 50%.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/climate.py" />
      <source>P.840-9 cloud maps (a folder of the ITU's files)</source>
      <translation>Карты облачности P.840-9 (папка с файлами МСЭ)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/climate.py" />
      <source>Your own copy of the annual maps: L_1.TXT to L_50.TXT.</source>
      <translation>Ваша копия годовых карт: от L_1.TXT до L_50.TXT.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/coverage_raster.py" />
      <source>Coverage raster</source>
      <translation>Растр покрытия</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/coverage_raster.py" />
      <source>Band</source>
      <translation>Канал</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/diversity.py" />
      <source>Second sites</source>
      <translation>Вторые площадки</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/diversity.py" />
      <source>Each is paired with each earth station. A setting that it lacks is the station's.</source>
      <translation>Каждая образует пару с каждой земной станцией. Недостающие параметры берутся у станции.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/diversity.py" />
      <source>Rain margin of each site (dB)</source>
      <translation>Запас на дождь для каждой площадки (дБ)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/diversity.py" />
      <source>A column margin_db on either layer gives each site its own.</source>
      <translation>Столбец margin_db в любом из слоёв задаёт каждой площадке свой запас.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/diversity.py" />
      <source>Azimuth (°), in place of the computed one</source>
      <translation>Азимут (°) вместо расчётного</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/diversity.py" />
      <source>Azimuth</source>
      <translation>Азимут</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/diversity.py" />
      <source>Without a satellite, the diversity gain needs it.</source>
      <translation>Нужен для выигрыша от разнесения, если спутник не задан.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/diversity.py" />
      <source>Pairs of sites</source>
      <translation>Пары площадок</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/diversity.py" />
      <source>Least joint outage (%)</source>
      <translation>Наименьшая совместная неготовность (%)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/fit.py" />
      <source>Measurements</source>
      <translation>Измерения</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/fit.py" />
      <source>Points with the daytime field in a column such as field_dbuv_m or field_mv_m. With several transmitters, a column transmitter names the one that was measured.</source>
      <translation>Точки с дневной напряжённостью поля в столбце, например field_dbuv_m или field_mv_m. Если передатчиков несколько, измеренный указывается в столбце transmitter.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/fit.py" />
      <source>Measured field</source>
      <translation>Измеренное поле</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/fit.py" />
      <source>Only needed if neither a transmitter's name nor its frequency is in a column.</source>
      <translation>Нужен, только если в столбцах нет ни названия передатчика, ни его частоты.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/fit.py" />
      <source>Fit one value for each class of this column</source>
      <translation>Подбирать одно значение на каждый класс этого столбца</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/fit.py" />
      <source>Empty: for each class of the ground class column if one is chosen, else each polygon.</source>
      <translation>Если не задан: для каждого класса из столбца классов почвы, когда тот выбран, иначе для каждого полигона.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/fit.py" />
      <source>Fitted ground</source>
      <translation>Подобранные почвы</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/fit.py" />
      <source>Also fit each transmitter's power</source>
      <translation>Подбирать также мощность каждого передатчика</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/fit.py" />
      <source>For a mast of unknown efficiency. It needs measurements both near to it and far.</source>
      <translation>Для мачты с неизвестным КПД. Нужны измерения как вблизи неё, так и вдали.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/fit.py" />
      <source>Largest uncertainty of a fitted value (a factor)</source>
      <translation>Наибольшая неопределённость подобранного значения (множитель)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/fit.py" />
      <source>Uncertainty</source>
      <translation>Неопределённость</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/fit.py" />
      <source>One standard deviation. A polygon that is known less well keeps its value.</source>
      <translation>Одно стандартное отклонение. Полигон, определённый менее точно, сохраняет своё значение.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/fit.py" />
      <source>R.m.s. error before the fit (dB)</source>
      <translation>Среднеквадратичная ошибка до подбора (дБ)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/fit.py" />
      <source>R.m.s. error after the fit (dB)</source>
      <translation>Среднеквадратичная ошибка после подбора (дБ)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/footprint.py" />
      <source>It serves a footprint of contours.</source>
      <translation>Применяется для зоны луча из контуров.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/footprint.py" />
      <source>Footprint (contours as polygons or lines)</source>
      <translation>Зона луча (контуры в виде полигонов или линий)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/footprint.py" />
      <source>The levels are EIRP in dBW, or dB below the peak, in a column or in the names. Outside the contours there is no signal. Columns “satellite” and “beam” say whose each is.</source>
      <translation>Уровни — э.и.и.м. в дБВт или дБ ниже максимума, в столбце или в названиях. Вне контуров сигнала нет. Столбцы «satellite» и «beam» указывают, чей это контур.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/footprint.py" />
      <source>Footprint (a file: GXT, KML or KMZ)</source>
      <translation>Зона луча (файл GXT, KML или KMZ)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/footprint.py" />
      <source>A GXT file also gives the satellite's longitude.</source>
      <translation>Файл GXT задаёт также долготу спутника.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/footprint.py" />
      <source>Beams of the footprint (empty: all)</source>
      <translation>Лучи зоны (пусто: все)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/footprint.py" />
      <source>Their names, with semicolons between them.</source>
      <translation>Их названия через точку с запятой.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/footprint.py" />
      <source>Interpolate between the footprint's contours</source>
      <translation>Интерполировать между контурами зоны луча</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/footprint.py" />
      <source>Otherwise a place has the level of the contour outside it, up to a whole step too low.</source>
      <translation>Иначе точка получает уровень внешнего контура, заниженный на величину до целого шага.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/footprint.py" />
      <source>Footprint (a raster of EIRP, dBW)</source>
      <translation>Зона луча (растр э.и.и.м., дБВт)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/footprint.py" />
      <source>One band for all satellites, or a band for each. Where it has no value, no signal.</source>
      <translation>Один канал для всех спутников или по каналу на каждый. Где нет значения, нет и сигнала.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground.py" />
      <source>Conductivity of the land (S/m; empty: 0.003)</source>
      <translation>Проводимость суши (См/м; пусто — 0.003)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground.py" />
      <source>For the land of the built-in coastline, or where the ground layer gives none.</source>
      <translation>Для суши встроенной береговой линии и там, где слой почв не даёт значения.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground.py" />
      <source>Relative permittivity of the land (empty: 22)</source>
      <translation>Относительная диэлектрическая проницаемость суши (пусто — 22)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground.py" />
      <source>If this is empty, a conductivity from a column gets the permittivity typical of it.</source>
      <translation>Если не задана, для проводимости из столбца берётся типичная для неё диэлектрическая проницаемость.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground.py" />
      <source>“{value}” is no standard ground ({names}). Other names can be given a ground in {setting}.</source>
      <translation>«{value}» не относится к стандартным почвам ({names}). Другим названиям можно сопоставить почву в параметре {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground.py" />
      <source>{setting}, row {row}: {problem}</source>
      <translation>{setting}, строка {row}: {problem}</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground.py" />
      <source>Ground</source>
      <translation>Почва</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground.py" />
      <source>Ground class column</source>
      <translation>Столбец классов почвы</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground.py" />
      <source>A column such as land cover, whose values the table below turns into grounds.</source>
      <translation>Столбец, например с типом земного покрова, значениям которого таблица ниже сопоставляет почвы.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground.py" />
      <source>Ground of each class</source>
      <translation>Почва каждого класса</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground.py" />
      <source>Class</source>
      <translation>Класс</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground.py" />
      <source>Standard ground, or conductivity (S/m)</source>
      <translation>Стандартная почва или проводимость (См/м)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground.py" />
      <source>Permittivity</source>
      <translation>Диэлектрическая проницаемость</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground.py" />
      <source>A row for each class: its value; a standard ground such as sea or wet_ground, or a conductivity; and optionally a permittivity.</source>
      <translation>По строке на класс: его значение; стандартная почва, например sea или wet_ground, либо проводимость; при желании — диэлектрическая проницаемость.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground.py" />
      <source>{setting} needs polygons. Turn a raster, or the FCC's m3.seq, into polygons with the tool “Import ground” (importground).</source>
      <translation>Для {setting} нужны полигоны. Преобразуйте растр или файл FCC m3.seq в полигоны инструментом «Импорт карты почв» (importground).</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground.py" />
      <source>Ground conductivity</source>
      <translation>Проводимость почвы</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground.py" />
      <source>Polygons with a column of conductivity (conductivity_s_m, one in mS/m, or the ITU atlas's gnd_cond), or a column ground that names a standard ground. Where polygons overlap, the smaller wins. Without a layer, the built-in coastline is used.</source>
      <translation>Полигоны со столбцом проводимости (conductivity_s_m, столбец в мСм/м или gnd_cond из атласа МСЭ) либо со столбцом ground, где названа стандартная почва. При перекрытии полигонов действует меньший. Без слоя используется встроенная береговая линия.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground.py" />
      <source>Plain coastline: no ice sheets, lakes or Baltic</source>
      <translation>Только береговая линия: без ледников, озёр и Балтики</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground.py" />
      <source>It serves the built-in ground, where no ground layer is given.</source>
      <translation>Он относится к встроенной карте почв, когда слой почв не задан.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground.py" />
      <source>The built-in ground is then QGIS's coarser world map, with land and sea alone.</source>
      <translation>Тогда встроенной картой служит более грубая карта мира из QGIS, только с сушей и морем.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground.py" />
      <source>Conductivity of the built-in lakes (S/m)</source>
      <translation>Проводимость встроенных озёр (См/м)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground.py" />
      <source>It serves the lakes of the built-in ground.</source>
      <translation>Он относится к озёрам встроенной карты почв.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground.py" />
      <source>Lakes of 100 km² or more. Soft water has 0.003 or less, and a salt lake 1 or more.</source>
      <translation>Озёра площадью от 100 км². У мягкой воды — 0.003 и меньше, у солёного озера — 1 и больше.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground.py" />
      <source>Ground that no polygon covers</source>
      <translation>Фоновая почва (вне полигонов)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground.py" />
      <source>Its conductivity, if not the standard one (S/m)</source>
      <translation>Её проводимость, если отличается от стандартной (См/м)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground.py" />
      <source>Its permittivity, if not the standard one</source>
      <translation>Её диэлектрическая проницаемость, если отличается от стандартной</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground_import.py" />
      <source>Raster, or the FCC's m3.seq</source>
      <translation>Растр или файл FCC m3.seq</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground_import.py" />
      <source>A raster of conductivities or of land-cover classes, in any CRS.</source>
      <translation>Растр проводимости или классов земного покрова в любой системе координат.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground_import.py" />
      <source>Unit of the raster</source>
      <translation>Единица растра</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground_import.py" />
      <source>As the file says</source>
      <translation>Как указано в файле</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground_import.py" />
      <source>log₁₀ S/m</source>
      <translation>log₁₀ См/м</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground_import.py" />
      <source>It serves a raster of conductivities.</source>
      <translation>Он относится к растру проводимости.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground_import.py" />
      <source>Cell size (degrees)</source>
      <translation>Размер ячейки (градусы)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground_import.py" />
      <source>Cell size</source>
      <translation>Размер ячейки</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground_import.py" />
      <source>Empty: 0.01 for m3.seq, and a raster's own. A raster's cells can only be merged.</source>
      <translation>Если пусто: 0.01 для m3.seq, а для растра — его собственный. Ячейки растра можно только укрупнять.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground_import.py" />
      <source>It serves a raster.</source>
      <translation>Он относится к растру.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground_import.py" />
      <source>Band of the permittivity</source>
      <translation>Канал диэлектрической проницаемости</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground_import.py" />
      <source>Relative permittivity of the land</source>
      <translation>Относительная диэлектрическая проницаемость суши</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground_import.py" />
      <source>Empty: 15 for the FCC's map, and otherwise that typical of each conductivity.</source>
      <translation>Если пусто: 15 для карты FCC, иначе — типичная для каждой проводимости.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground_import.py" />
      <source>Conductivity of classes that are not in the table (S/m)</source>
      <translation>Проводимость классов, которых нет в таблице (См/м)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground_import.py" />
      <source>It serves the classes that the table leaves out.</source>
      <translation>Он относится к классам, которых нет в таблице.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/groundwave.py" />
      <source>Radius (km)</source>
      <translation>Радиус (км)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/groundwave.py" />
      <source>Radius</source>
      <translation>Радиус</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/groundwave.py" />
      <source>Each transmitter is computed out to this distance. Empty: over the whole extent if one is given, otherwise as far as its signal could be of use over sea.</source>
      <translation>Каждый передатчик рассчитывается до этого расстояния. Если не задан: по всему охвату, когда тот указан, иначе — пока сигнал может быть полезен над морем.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/groundwave.py" />
      <source>Height of the receiving antenna (m)</source>
      <translation>Высота приёмной антенны (м)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/groundwave.py" />
      <source>Add the near field</source>
      <translation>Учитывать ближнее поле</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/groundwave.py" />
      <source>The induction field, which matters within about one wavelength of the antenna.</source>
      <translation>Поле индукции, существенное на расстоянии примерно до одной длины волны от антенны.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/groundwave.py" />
      <source>Paths</source>
      <translation>Трассы</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/groundwave.py" />
      <source>Sections by ground</source>
      <translation>Участки по типам почвы</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/groups.py" />
      <source>Ground wave and noise</source>
      <translation>Земная волна и шум</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/groups.py" />
      <source>LF/MF service planning</source>
      <translation>Планирование служб НЧ/СЧ</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/groups.py" />
      <source>HF sky wave</source>
      <translation>Пространственная волна ВЧ</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/groups.py" />
      <source>Earth-space paths</source>
      <translation>Трассы Земля — космос</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/groups.py" />
      <source>Service areas and reports</source>
      <translation>Зоны обслуживания и отчёты</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/groups.py" />
      <source>Data</source>
      <translation>Данные</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf.py" />
      <source>Year (gives the sunspot number)</source>
      <translation>Год (задаёт число солнечных пятен)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf.py" />
      <source>Each month takes its sunspot number from a table: observed up to 2025, and predicted after that. A number that is typed wins. A schedule's dates are held to this year.</source>
      <translation>Число солнечных пятен для каждого месяца берётся из таблицы: наблюдения по 2025 год, далее прогноз. Введённое число имеет приоритет. Даты расписания сверяются с этим годом.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf.py" />
      <source>Sunspot number R12 (old scale), in place of the year's</source>
      <translation>Число солнечных пятен R12 (старая шкала) вместо значения по году</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf.py" />
      <source>The 12-month smoothed number on the scale used before 2015: about 10 at solar minimum and 100 at maximum. Today's published number and the 10.7 cm flux have advanced parameters.</source>
      <translation>Сглаженное за 12 месяцев число по шкале, действовавшей до 2015 года: около 10 в минимуме солнечной активности и 100 в максимуме. Для публикуемого сейчас числа и потока на волне 10.7 см есть дополнительные параметры.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf.py" />
      <source>Sunspot number as published today, in place of R12</source>
      <translation>Число солнечных пятен по нынешней шкале вместо R12</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf.py" />
      <source>The smoothed number of version 2. R12 is 0.6 times this.</source>
      <translation>Сглаженное число версии 2. R12 равно этому числу, умноженному на 0.6.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf.py" />
      <source>10.7 cm solar flux (sfu), in place of R12</source>
      <translation>Поток радиоизлучения Солнца на волне 10.7 см (с.е.п.) вместо R12</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf.py" />
      <source>Signal (sets the bandwidth and required SNR)</source>
      <translation>Сигнал (задаёт ширину полосы и требуемое С/Ш)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf.py" />
      <source>Empty: that of the signal.</source>
      <translation>Если не задано: как у сигнала.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf.py" />
      <source>The long way round</source>
      <translation>По длинному пути</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf.py" />
      <source>Field, power and SNR are reached for this share of the time. 50 gives the median.</source>
      <translation>Поле, мощность и С/Ш обеспечиваются в течение этой доли времени. 50 даёт медиану.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf.py" />
      <source>Edition</source>
      <translation>Редакция</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf.py" />
      <source>P.533-14</source>
      <translation>P.533-14</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf.py" />
      <source>P.533-8</source>
      <translation>P.533-8</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf.py" />
      <source>P.533-14 exactly as the ITU's software computes it</source>
      <translation>P.533-14 в точности как в программе МСЭ</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf.py" />
      <source>The last keeps that software's slips, such as a Sun that is one hour late.</source>
      <translation>Последний вариант сохраняет ошибки этой программы, например отставание Солнца на один час.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf.py" />
      <source>Add the ground wave</source>
      <translation>Добавлять земную волну</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf.py" />
      <source>With a vertical antenna</source>
      <translation>При вертикальной антенне</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf.py" />
      <source>Always</source>
      <translation>Всегда</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf.py" />
      <source>Never</source>
      <translation>Никогда</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf.py" />
      <source>By ITU-R P.368, over the built-in coastline or a layer of ground. An antenna that is no vertical then counts as isotropic.</source>
      <translation>По ITU-R P.368, со встроенной береговой линией или слоем почв. Невертикальная антенна при этом считается изотропной.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf.py" />
      <source>Digital system</source>
      <translation>Цифровая система</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf.py" />
      <source>Also count late modes, spreads in time and frequency, and equatorial scatter.</source>
      <translation>Учитывать также запаздывающие моды, разброс по времени и частоте и экваториальное рассеяние.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf.py" />
      <source>It serves a digital system (DIGITAL).</source>
      <translation>Относится к цифровой системе (DIGITAL).</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf.py" />
      <source>Digital: amplitude ratio (dB)</source>
      <translation>Цифровая система: отношение амплитуд (дБ)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf.py" />
      <source>Digital: time window (ms)</source>
      <translation>Цифровая система: временное окно (мс)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf.py" />
      <source>Digital: frequency window (Hz)</source>
      <translation>Цифровая система: частотное окно (Гц)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf.py" />
      <source>Digital: required signal-to-interference ratio (dB)</source>
      <translation>Цифровая система: требуемое отношение сигнал/помеха (дБ)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf.py" />
      <source>Digital: greatest time spread (ms)</source>
      <translation>Цифровая система: наибольший разброс по времени (мс)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf.py" />
      <source>Digital: greatest frequency spread (Hz)</source>
      <translation>Цифровая система: наибольший разброс по частоте (Гц)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf.py" />
      <source>R12 is the 12-month smoothed sunspot number on the old scale (version 1). The number published since 2015 is larger: give it, or the 10.7 cm flux, in the advanced parameters.</source>
      <translation>R12 — сглаженное за 12 месяцев число солнечных пятен по старой шкале (версия 1). Число, публикуемое с 2015 года, больше: его или поток на волне 10.7 см задавайте в дополнительных параметрах.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf.py" />
      <source>Limits: 2 to 30 MHz, and medians over a month of a quiet ionosphere, without sporadic E or storms. The ground wave is added for a vertical antenna. Measured fields scatter by 9 dB about the prediction.</source>
      <translation>Ограничения: от 2 до 30 МГц, месячные медианы для спокойной ионосферы, без спорадического слоя E и бурь. Для вертикальной антенны добавляется земная волна. Разброс измеренных полей относительно прогноза — 9 дБ.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_outputs.py" />
      <source>The MUF map shows</source>
      <translation>Что показывает карта МПЧ</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_outputs.py" />
      <source>Basic MUF</source>
      <translation>Основная МПЧ</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_outputs.py" />
      <source>Operational MUF</source>
      <translation>Рабочая МПЧ</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_outputs.py" />
      <source>Optimum working frequency (90% of days)</source>
      <translation>Оптимальная рабочая частота (90% дней)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_outputs.py" />
      <source>Highest probable frequency (10% of days)</source>
      <translation>Наивысшая вероятная частота (10% дней)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_outputs.py" />
      <source>Least reliability of a best frequency (%)</source>
      <translation>Минимальная надёжность лучшей частоты (%)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_outputs.py" />
      <source>Where no frequency reaches it, the map of the best frequency is empty.</source>
      <translation>Там, где её не достигает ни одна частота, карта лучшей частоты пуста.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_outputs.py" />
      <source>Maximum usable frequency</source>
      <translation>Максимальная применимая частота</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_outputs.py" />
      <source>Lowest usable frequency</source>
      <translation>Наименьшая применимая частота</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_outputs.py" />
      <source>Elevation of the strongest mode</source>
      <translation>Угол места сильнейшей моды</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_outputs.py" />
      <source>Critical frequency of the F2 layer (foF2)</source>
      <translation>Критическая частота слоя F2 (foF2)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_outputs.py" />
      <source>Highest reliability (%)</source>
      <translation>Наибольшая надёжность (%)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_outputs.py" />
      <source>Interfering stations</source>
      <translation>Мешающие станции</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_outputs.py" />
      <source>Points with the same columns as the transmitters, which always win over typed values. The list may hold other channels, and the wanted stations themselves.</source>
      <translation>Точки с теми же столбцами, что у передатчиков; столбцы всегда имеют приоритет над введёнными значениями. В списке могут быть станции других частотных каналов и сами полезные станции.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_outputs.py" />
      <source>Co-channel protection ratio (dB)</source>
      <translation>Защитное отношение по совмещённому каналу (дБ)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_outputs.py" />
      <source>Protection ratio</source>
      <translation>Защитное отношение</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_outputs.py" />
      <source>Other channels are counted from it. The ITU's procedure takes 17 dB for AM.</source>
      <translation>От него отсчитываются другие каналы. В процедуре МСЭ для AM принято 17 дБ.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_outputs.py" />
      <source>Wanted field strength</source>
      <translation>Напряжённость поля полезного сигнала</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_outputs.py" />
      <source>Circuits</source>
      <translation>Радиолинии</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_outputs.py" />
      <source>Modes</source>
      <translation>Моды</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_outputs.py" />
      <source>Mean reliability (%)</source>
      <translation>Средняя надёжность (%)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>Frequency (MHz; one or a list), where no column gives it</source>
      <translation>Частота (МГц; одна или список), если её нет в столбце</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>From 2 to 30 MHz: one frequency, or a list such as 7.1, 14.2, 21.2.</source>
      <translation>От 2 до 30 МГц: одна частота или список, например 7.1, 14.2, 21.2.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>The power into the antenna; with an isotropic one, the e.i.r.p. If this is empty and the layer has no power column, 1 kW is used.</source>
      <translation>Мощность, подводимая к антенне; для изотропной антенны это э.и.и.м. Если значение не задано и в слое нет столбца мощности, принимается 1 кВт.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>Broadcast: its kHz and site, such as 9410 WOF</source>
      <translation>Передача: частота в кГц и пункт, например 9410 WOF</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>Chooses the wanted rows from a whole season: those with this frequency and these words in any column. Empty: every transmitter is wanted.</source>
      <translation>Выбирает полезные строки из целого сезона: с этой частотой и этими словами в любом столбце. Пусто: полезны все передатчики.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>Isotropic</source>
      <translation>Изотропная</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>Horizontal half-wave dipole</source>
      <translation>Горизонтальный полуволновый диполь</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>Quarter-wave vertical</source>
      <translation>Четвертьволновый вертикальный вибратор</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>Curtain, or another antenna by its BS.705 name</source>
      <translation>Синфазная решётка или другая антенна по обозначению BS.705</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>VOACAP file</source>
      <translation>Файл VOACAP</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>It serves a curtain.</source>
      <translation>Относится к синфазной решётке.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>an array such as HR 4/4/0.5</source>
      <translation>обозначение решётки, например HR 4/4/0.5</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>An isotropic antenna has no beam: choose another antenna.</source>
      <translation>У изотропной антенны нет луча: выберите другую антенну.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>Of the main beam before any slew, clockwise from true north; a dipole's wire lies across it. Empty: the antenna is turned along each path.</source>
      <translation>Азимут главного лепестка до поворота луча, по часовой стрелке от истинного севера; провод диполя перпендикулярен ему. Если не задан: антенна направляется вдоль каждой трассы.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>A VOACAP antenna of type 0 to 11, 13 or 14, of up to 2 MB.</source>
      <translation>Антенна VOACAP типа 0–11, 13 или 14 размером до 2 МБ.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>It serves a dipole.</source>
      <translation>Относится к вибратору.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>HR m/n/h: m dipoles wide, n high, the lowest h wavelengths above the ground. H m/n/h has no screen. Other names of BS.705 serve too: CHR 2/2/0.5, T 2/1/0.5, HQ 1/0.3, HX 0.3, RH 155/68/40, VM 12.5/12.5/120/3.</source>
      <translation>HR m/n/h: m диполей в ширину, n в высоту, нижний на высоте h длин волн над землёй. У H m/n/h нет экрана. Годятся и другие обозначения BS.705: CHR 2/2/0.5, T 2/1/0.5, HQ 1/0.3, HX 0.3, RH 155/68/40, VM 12.5/12.5/120/3.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>Empty: the curtain is built for each frequency.</source>
      <translation>Если не задана: решётка строится для каждой частоты.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>Transmitting antenna</source>
      <translation>Передающая антенна</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>Transmitting antenna: bearing (°)</source>
      <translation>Передающая антенна: азимут (°)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>Transmitting antenna: file</source>
      <translation>Передающая антенна: файл</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>Transmitting dipole: height (m)</source>
      <translation>Передающий диполь: высота (м)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>Transmitting curtain: array</source>
      <translation>Передающая синфазная решётка: тип</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>Transmitting curtain: design frequency (MHz)</source>
      <translation>Передающая синфазная решётка: расчётная частота (МГц)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>Transmitting curtain: slew (°)</source>
      <translation>Передающая синфазная решётка: поворот луча (°)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>Transmitting antenna: ground</source>
      <translation>Передающая антенна: почва</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>Receiving antenna</source>
      <translation>Приёмная антенна</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>Receiving antenna: bearing (°)</source>
      <translation>Приёмная антенна: азимут (°)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>Receiving antenna: file</source>
      <translation>Приёмная антенна: файл</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>Receiving dipole: height (m)</source>
      <translation>Приёмный диполь: высота (м)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>Receiving curtain: array</source>
      <translation>Приёмная синфазная решётка: тип</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>Receiving curtain: design frequency (MHz)</source>
      <translation>Приёмная синфазная решётка: расчётная частота (МГц)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>Receiving curtain: slew (°)</source>
      <translation>Приёмная синфазная решётка: поворот луча (°)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>Receiving antenna: ground</source>
      <translation>Приёмная антенна: почва</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/imports.py" />
      <source>Rows that could not be read</source>
      <translation>Непрочитанные строки</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/imports.py" />
      <source>Number of transmitters</source>
      <translation>Число передатчиков</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/imports.py" />
      <source>Number of rows that could not be read</source>
      <translation>Число непрочитанных строк</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/interference.py" />
      <source>Service of the interferers, where no column gives it</source>
      <translation>Служба мешающих станций, если её нет в столбце</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/interference.py" />
      <source>That of the wanted station</source>
      <translation>Как у полезной станции</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/interference.py" />
      <source>Other channels are counted from it. Empty: that of the service; for AM 30 dB, or 26 dB with an exclusion rule, and 8 dB inside a network whose powers are added (unverified).</source>
      <translation>От него отсчитываются другие каналы. Пусто: значение службы; для AM 30 дБ, или 26 дБ с правилом исключения, и 8 дБ внутри сети, мощности которой складываются (не проверено).</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/interference.py" />
      <source>Time of day</source>
      <translation>Время суток</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/interference.py" />
      <source>Night</source>
      <translation>Ночь</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/interference.py" />
      <source>Day</source>
      <translation>День</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/interference.py" />
      <source>Add the interferers by</source>
      <translation>Способ сложения помех</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/interference.py" />
      <source>Power sum (Regions 1 and 3)</source>
      <translation>Сумма мощностей (Районы 1 и 3)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/interference.py" />
      <source>50% exclusion (Region 2, FCC)</source>
      <translation>Правило исключения 50% (Район 2, FCC)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/interference.py" />
      <source>25% exclusion (FCC)</source>
      <translation>Исключение 25% (FCC)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/interference.py" />
      <source>None (as AM)</source>
      <translation>Нет (как АМ)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/interference.py" />
      <source>Wanted signal at night</source>
      <translation>Полезный сигнал ночью</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/interference.py" />
      <source>Both waves</source>
      <translation>Обе волны</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/interference.py" />
      <source>Ground wave</source>
      <translation>Земная волна</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/interference.py" />
      <source>Percentage of time for the interfering sky waves</source>
      <translation>Процент времени для мешающих пространственных волн</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/interference.py" />
      <source>Empty: 50 with the power sum, and 10 with the exclusion rule.</source>
      <translation>Если не задан: 50 для суммы мощностей и 10 для правила исключения.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/interference.py" />
      <source>Raise the minimum field to the noise plus the required SNR</source>
      <translation>Повышать минимальную напряжённость поля до уровня шума плюс требуемое С/Ш</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/interference.py" />
      <source>The noise is that of P.372. A service with no minimum field always takes it.</source>
      <translation>Шум берётся по P.372. Для службы без минимальной напряжённости поля так делается всегда.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/interference.py" />
      <source>Usable field strength</source>
      <translation>Используемая напряжённость поля</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/interference.py" />
      <source>Margin over the usable field</source>
      <translation>Запас относительно используемой напряжённости поля</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/interference.py" />
      <source>Share of the area that would be served without interference (%)</source>
      <translation>Доля площади, которая обслуживалась бы без помех (%)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/interference.py" />
      <source>Served area (km²)</source>
      <translation>Обслуживаемая площадь (км²)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/lfmf_station.py" />
      <source>Frequency (kHz), where no column gives it</source>
      <translation>Частота (кГц), если её нет в столбце</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/lfmf_station.py" />
      <source>The e.m.r.p. of a short monopole, unless a mast or towers are described. If this is empty and the layer has no power column, 1 kW is used.</source>
      <translation>Эффективная излучаемая мощность короткого монополя (э.м.и.м.), если не описаны мачта или решётка мачт. Если значение не задано и в слое нет столбца мощности, принимается 1 кВт.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/lfmf_station.py" />
      <source>Cymomotive force (V), in place of the power</source>
      <translation>Волнодвижущая сила (В) вместо мощности</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/lfmf_station.py" />
      <source>Cymomotive force</source>
      <translation>Волнодвижущая сила</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/lfmf_station.py" />
      <source>V</source>
      <translation>В</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/lfmf_station.py" />
      <source>The same number as the unattenuated field at 1 km in mV/m: 300 V is 1 kW e.m.r.p.</source>
      <translation>Численно равна неослабленному полю на расстоянии 1 км в мВ/м: 300 В соответствуют э.м.и.м. 1 кВт.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/lfmf_station.py" />
      <source>Mast efficiency (0–1)</source>
      <translation>КПД мачты (0–1)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/lfmf_station.py" />
      <source>The share of the transmitter's power that is radiated. Short masts are lossy.</source>
      <translation>Излучаемая доля мощности передатчика. У коротких мачт потери велики.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/lfmf_station.py" />
      <source>Mast height (m)</source>
      <translation>Высота мачты (м)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/lfmf_station.py" />
      <source>Mast height</source>
      <translation>Высота мачты</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/lfmf_station.py" />
      <source>The length of the radiator, up to ¾ wavelength. It sets the gain and vertical pattern.</source>
      <translation>Длина излучателя, до ¾ длины волны. Определяет усиление и вертикальную диаграмму направленности.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/lfmf_station.py" />
      <source>Height of the transmitting antenna's feed (m)</source>
      <translation>Высота точки питания передающей антенны (м)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/lfmf_station.py" />
      <source>Above the ground. A base-fed mast has 0, whatever its length.</source>
      <translation>Над землёй. У мачты с питанием у основания она равна 0 при любой длине.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/lfmf_station.py" />
      <source>Polarisation</source>
      <translation>Поляризация</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/lfmf_station.py" />
      <source>Vertical</source>
      <translation>Вертикальная</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/lfmf_station.py" />
      <source>Horizontal</source>
      <translation>Горизонтальная</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/lfmf_station.py" />
      <source>Surface refractivity (N-units)</source>
      <translation>Приземный индекс рефракции (N-единицы)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/low_angle.py" />
      <source>0.001 to 50%. Edition 10 goes on to 99.999%, with enhancement beyond 63%.</source>
      <translation>От 0.001 до 50%. Редакция 10 допускает до 99.999%, с усилением сигнала после 63%.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/low_angle.py" />
      <source>It serves paths below 5° of elevation.</source>
      <translation>Применяется для трасс с углом места менее 5°.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/low_angle.py" />
      <source>Time with a refractivity gradient below −100 N/km, pL (%)</source>
      <translation>Время с градиентом рефракции ниже −100 N/км, pL (%)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/low_angle.py" />
      <source>In the lowest 100 m, in the worst of February, May, August and November. Read it from the maps of P.453; none ships with this plugin. If it is empty, 10% is assumed.</source>
      <translation>В нижних 100 м, для худшего из месяцев: февраля, мая, августа и ноября. Определите по картам P.453; в модуль они не входят. Если не задано, принимается 10%.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/low_angle.py" />
      <source>Share of the path over water or coast (0–1)</source>
      <translation>Доля трассы над водой или побережьем (0–1)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/low_angle.py" />
      <source>Share over water</source>
      <translation>Доля над водой</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/low_angle.py" />
      <source>Fading at the stations</source>
      <translation>Замирания на станциях</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/low_angle.py" />
      <source>Fade depth</source>
      <translation>Глубина замирания</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/low_angle.py" />
      <source>Deepest fade (dB)</source>
      <translation>Наибольшая глубина замирания (дБ)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/maps.py" />
      <source>Map extent</source>
      <translation>Охват карты</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/maps.py" />
      <source>Without it, the map fits the job.</source>
      <translation>Если не задан, подбирается под задачу.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/maps.py" />
      <source>Map CRS</source>
      <translation>Система координат карты</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/maps.py" />
      <source>Without it: the CRS of the extent, or one that suits the job.</source>
      <translation>Если не задана: система координат охвата или подходящая для задачи.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/maps.py" />
      <source>Pixel size (in the units of the map CRS)</source>
      <translation>Размер пикселя (в единицах системы координат карты)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/maps.py" />
      <source>Pixel size</source>
      <translation>Размер пикселя</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/maps.py" />
      <source>Metres or degrees, as the CRS has it. Without it, the tool chooses.</source>
      <translation>Метры или градусы, в зависимости от системы координат. Если не задан, выбирается автоматически.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/maps.py" />
      <source>Threads (empty: every core)</source>
      <translation>Потоки (пусто — все ядра)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/maps.py" />
      <source>Threads</source>
      <translation>Потоки</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/maps.py" />
      <source>Dask scheduler (empty: this computer)</source>
      <translation>Планировщик Dask (пусто — этот компьютер)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/maps.py" />
      <source>An address such as tcp://127.0.0.1:8786. Its workers need this version of radioreach.</source>
      <translation>Адрес, например tcp://127.0.0.1:8786. На рабочих узлах нужна эта же версия radioreach.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/maps.py" />
      <source>Compute every station at every pixel (slower)</source>
      <translation>Рассчитывать каждую станцию в каждом пикселе (медленнее)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/maps.py" />
      <source>Otherwise a map leaves out stations where they cannot matter and interpolates what is smooth: 99.9% of its pixels are then within 0.1 dB, and 99.99% within 0.5 dB.</source>
      <translation>Иначе карта пропускает станции там, где они не влияют на результат, и интерполирует плавно меняющиеся величины: отклонение не превышает 0,1 дБ для 99,9% пикселей и 0,5 дБ для 99,99%.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/maps.py" />
      <source>With several transmitters</source>
      <translation>При нескольких передатчиках</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/maps.py" />
      <source>Show the strongest</source>
      <translation>Показать сильнейший</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/maps.py" />
      <source>Add their powers</source>
      <translation>Сложить мощности</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/maps.py" />
      <source>Make a band for each</source>
      <translation>Создать канал для каждого</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/maps.py" />
      <source>What cannot be added is that of the strongest transmitter.</source>
      <translation>Величины, которые нельзя сложить, берутся для сильнейшего передатчика.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/night.py" />
      <source>One hour, a list such as 18,22 or a range such as 18-6. Empty: the reference time of the night, six hours after sunset, with no hourly loss.</source>
      <translation>Один час, список (например, 18,22) или диапазон (например, 18-6). Если не задан: эталонное время ночи, через шесть часов после захода Солнца, без часовых потерь.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/night.py" />
      <source>Smoothed sunspot number (R12)</source>
      <translation>Сглаженное число солнечных пятен (R12)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/night.py" />
      <source>At MF the sky wave weakens as this number rises. 0 gives the strongest.</source>
      <translation>На СЧ с его ростом пространственная волна слабеет. При 0 она самая сильная.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/night.py" />
      <source>Sea gain (dB)</source>
      <translation>Усиление над морем (дБ)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/night.py" />
      <source>Added to the sky wave, for both ends together. An end at the coast gains up to about 4 dB at LF and 10 dB at MF on long paths over sea (unverified).</source>
      <translation>Добавляется к пространственной волне, суммарно для обоих концов трассы. На длинных морских трассах конец на побережье даёт примерно до 4 дБ на НЧ и 10 дБ на СЧ (не проверено).</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/night.py" />
      <source>Variation behind the sky wave's percentage of time</source>
      <translation>Процент времени для пространственной волны учитывает</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/night.py" />
      <source>Standard deviation between nights, if known (dB)</source>
      <translation>Стандартное отклонение от ночи к ночи, если известно (дБ)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/night.py" />
      <source>P.1321 gives 2.7 to 7 dB. Empty: from the geomagnetic latitude, by P.1147.</source>
      <translation>По P.1321 — от 2.7 до 7 дБ. Если не задано: по геомагнитной широте согласно P.1147.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/night.py" />
      <source>Height of the F layer (km)</source>
      <translation>Высота слоя F (км)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/night.py" />
      <source>For the delay of the F modes. Empty: the planning value, 220 km (unverified).</source>
      <translation>Для задержки мод F. Если не задана: плановое значение 220 км (не проверено).</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/night.py" />
      <source>Edge of the fading zone (dB)</source>
      <translation>Граница зоны замираний (дБ)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/night.py" />
      <source>In the zone the two waves differ by less. Empty: the planning value, 8 dB (unverified).</source>
      <translation>Внутри зоны две волны различаются меньше чем на эту величину. Если не задана: плановое значение 8 дБ (не проверено).</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/night.py" />
      <source>Add the night's fields, fades and delays</source>
      <translation>Добавить ночные поля, замирания и задержки</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/night.py" />
      <source>For 150 to 1700 kHz. Without an hour, they are those of the reference time of the night.</source>
      <translation>Для частот от 150 до 1700 кГц. Если час не задан, значения относятся к эталонному времени ночи.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/night.py" />
      <source>Count fades and excursions longer than (minutes)</source>
      <translation>Считать замирания и выбросы длительностью более (мин)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/night.py" />
      <source>Duration</source>
      <translation>Длительность</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/night.py" />
      <source>Mode of the delay map</source>
      <translation>Мода для карты задержки</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/night.py" />
      <source>A band for each</source>
      <translation>По каналу на каждую</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/night.py" />
      <source>Hops and layer. The log sets every mode against the DRM guard intervals.</source>
      <translation>Число скачков и слой. В журнале каждая мода сравнивается с защитными интервалами DRM.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/night.py" />
      <source>Sky wave</source>
      <translation>Пространственная волна</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/night.py" />
      <source>Field strength of both waves</source>
      <translation>Напряжённость поля обеих волн</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/night.py" />
      <source>Fading zone (ground wave over sky wave)</source>
      <translation>Зона замираний (отношение земной волны к пространственной)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/night.py" />
      <source>Delay of the sky wave</source>
      <translation>Задержка пространственной волны</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/night.py" />
      <source>Share of the pixels in the fading zone (%)</source>
      <translation>Доля пикселей в зоне замираний (%)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/noise.py" />
      <source>One month, a list such as 1,7 or a range such as 1-12. Empty: July.</source>
      <translation>Один месяц, список вида 1,7 или диапазон вида 1-12. Пусто: июль.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/noise.py" />
      <source>Give the worst month and hour</source>
      <translation>Дать худший месяц и час</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/noise.py" />
      <source>One result for each place: the worst of the months and hours that are given, or of all where none are.</source>
      <translation>Один результат для каждого места: худший из заданных месяцев и часов или из всех, если они не заданы.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/noise.py" />
      <source>One hour, a list such as 6,18 or a range such as 0-23. Empty: local noon everywhere.</source>
      <translation>Один час, список (например, 6,18) или диапазон (например, 0-23). Если не задан: всюду местный полдень.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/noise.py" />
      <source>The SNR is reached for this share of the time. 50 gives the median.</source>
      <translation>С/Ш обеспечивается в течение этой доли времени. 50 даёт медиану.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/noise.py" />
      <source>Without an extent, the map is fitted round these points.</source>
      <translation>Если охват не задан, карта строится вокруг этих точек.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/noise.py" />
      <source>Frequency (kHz)</source>
      <translation>Частота (кГц)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/noise.py" />
      <source>Noise source</source>
      <translation>Источник шума</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/noise.py" />
      <source>All together</source>
      <translation>Все вместе</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/noise.py" />
      <source>Atmospheric</source>
      <translation>Атмосферный</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/noise.py" />
      <source>Man-made</source>
      <translation>Промышленный</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/noise.py" />
      <source>Galactic</source>
      <translation>Галактический</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/noise.py" />
      <source>Quantity</source>
      <translation>Величина</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/noise.py" />
      <source>Noise figure, dB above kT₀b</source>
      <translation>Коэффициент шума, дБ относительно kT₀b</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/noise.py" />
      <source>Noise field, dB(µV/m)</source>
      <translation>Поле шума, дБ(мкВ/м)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/noise.py" />
      <source>The field is that at a short vertical monopole, in the receiver's bandwidth.</source>
      <translation>Поле дано для короткого вертикального монополя в полосе приёмника.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/noise.py" />
      <source>The noise stays below the map for this share of the time: 10 and 90 are the deciles.</source>
      <translation>В течение этой доли времени шум ниже значений карты: 10 и 90 — децили.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/noise.py" />
      <source>Correct the ITU software's known faults</source>
      <translation>Исправлять известные ошибки программы МСЭ</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/noise.py" />
      <source>That software runs the daily curve about two hours early, counts galactic noise below 2 MHz, and reports another total than its SNR uses. Switch this off to match it.</source>
      <translation>Эта программа сдвигает суточную кривую примерно на два часа раньше, учитывает галактический шум ниже 2 МГц и выдаёт не ту сумму, что использует для ОСШ. Выключите, чтобы совпасть с ней.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/noise.py" />
      <source>Noise</source>
      <translation>Шум</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/orbit.py" />
      <source>The file of elements gives the orbits.</source>
      <translation>Орбиты задаёт файл элементов.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/orbit.py" />
      <source>It serves a Walker pattern (PLANES), without a file of elements.</source>
      <translation>Применяется для схемы Уокера (PLANES), без файла элементов.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/orbit.py" />
      <source>Inclination of the orbit (°)</source>
      <translation>Наклонение орбиты (°)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/orbit.py" />
      <source>Inclination</source>
      <translation>Наклонение</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/orbit.py" />
      <source>Number of satellites</source>
      <translation>Число спутников</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/orbit.py" />
      <source>A station follows the highest.</source>
      <translation>Станция следит за самым высоким.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/orbit.py" />
      <source>Number of orbital planes</source>
      <translation>Число орбитальных плоскостей</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/orbit.py" />
      <source>Of a Walker pattern. If it is empty, the satellites' positions count as independent.</source>
      <translation>В схеме Уокера. Если не задано, положения спутников считаются независимыми.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/orbit.py" />
      <source>Phasing between planes (Walker's F)</source>
      <translation>Фазировка плоскостей (F по Уокеру)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/orbit.py" />
      <source>Each plane leads the one before by F × 360° over the number of satellites.</source>
      <translation>Каждая плоскость опережает предыдущую на F × 360°, делённое на число спутников.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/orbit.py" />
      <source>Spread of the planes' nodes (°)</source>
      <translation>Разнос узлов плоскостей (°)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/orbit.py" />
      <source>360° for a delta pattern; about 180° for a star of polar orbits.</source>
      <translation>360° для схемы «дельта»; около 180° для «звезды» из полярных орбит.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/orbit.py" />
      <source>Orbital elements (a file: TLE or OMM), in place of the pattern</source>
      <translation>Элементы орбит (файл TLE или OMM) вместо схемы</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/orbit.py" />
      <source>Fade margin at the zenith (dB)</source>
      <translation>Запас на замирания в зените (дБ)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/orbit.py" />
      <source>At lower elevations the longer range takes part of it.</source>
      <translation>При меньших углах места часть запаса уходит на возросшую дальность.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/orbit.py" />
      <source>The same margin at every elevation</source>
      <translation>Одинаковый запас при всех углах места</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/orbit.py" />
      <source>For a system whose beams or power make up for the range.</source>
      <translation>Для систем, где дальность компенсируется лучами или мощностью.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/orbit.py" />
      <source>Count rain alone, as the ITU's example does</source>
      <translation>Учитывать только дождь, как в примере МСЭ</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/orbit.py" />
      <source>Step in elevation (°)</source>
      <translation>Шаг по углу места (°)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/orbit.py" />
      <source>Step in elevation</source>
      <translation>Шаг по углу места</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/orbit.py" />
      <source>Availability at the stations</source>
      <translation>Готовность на станциях</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/orbit.py" />
      <source>Availability</source>
      <translation>Готовность</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/outputs.py" />
      <source>Signal-to-noise ratio</source>
      <translation>Отношение сигнал/шум</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/outputs.py" />
      <source>Best server</source>
      <translation>Лучший передатчик</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/outputs.py" />
      <source>Highest field strength (dB(µV/m))</source>
      <translation>Наибольшая напряжённость поля (дБ(мкВ/м))</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/period_rows.py" />
      <source>Period</source>
      <translation>Период</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/period_rows.py" />
      <source>Rows to use, if a column “period” marks them</source>
      <translation>Какие строки брать, если есть столбец «period»</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/period_rows.py" />
      <source>Those for the tool's time of day</source>
      <translation>По времени суток инструмента</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/period_rows.py" />
      <source>All rows</source>
      <translation>Все строки</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/period_rows.py" />
      <source>Such a column holds DAY, NIG, UNL (all hours) or CRI (critical hours).</source>
      <translation>Такой столбец содержит DAY, NIG, UNL (круглосуточно) или CRI (критические часы).</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/planning_values.py" />
      <source>Planning values, in place of the unverified ones</source>
      <translation>Плановые значения вместо непроверенных</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/planning_values.py" />
      <source>A CSV file with the columns key and value. Copy resources/lfmf/planning_values.csv from the plugin's folder and edit it; rows that you leave out keep their values.</source>
      <translation>Файл CSV со столбцами key и value. Скопируйте resources/lfmf/planning_values.csv из папки модуля и отредактируйте; для опущенных строк значения останутся прежними.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/points.py" />
      <source>Points in any CRS. Columns such as name, frequency_khz and power_kw are used.</source>
      <translation>Точки в любой системе координат. Используются такие столбцы, как name, frequency_khz и power_kw.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/points.py" />
      <source>Receivers</source>
      <translation>Приёмники</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/points.py" />
      <source>Points in any CRS. Their columns are kept.</source>
      <translation>Точки в любой системе координат. Их столбцы сохраняются.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/points.py" />
      <source>Pair by a column on both layers</source>
      <translation>Составлять пары по общему столбцу слоёв</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/points.py" />
      <source>Only points with the same value are paired. Without it, every pair is computed.</source>
      <translation>Пары образуют только точки с одинаковым значением. Если столбец не задан, рассчитываются все пары.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/receiver.py" />
      <source>Man-made noise at the receiver</source>
      <translation>Промышленный шум в месте приёма</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/receiver.py" />
      <source>It serves the SNR and the margin.</source>
      <translation>Относится к отношению сигнал/шум и запасу.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/receiver.py" />
      <source>Receiver bandwidth (Hz)</source>
      <translation>Ширина полосы приёмника (Гц)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/receiver.py" />
      <source>Required SNR (dB)</source>
      <translation>Требуемое С/Ш (дБ)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/receiver.py" />
      <source>Required SNR</source>
      <translation>Требуемое С/Ш</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>It serves the worst month (WORST_MONTH).</source>
      <translation>Относится к наихудшему месяцу (WORST_MONTH).</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Total attenuation, C/N and scintillation take 0.001 to 50% of the year; rain takes 0.001 to 5%; XPD takes 0.001 to 1%, extended to 5%. For 99.9% availability, type 0.1.</source>
      <translation>Для общего ослабления, C/N и мерцания допустимо от 0.001 до 50% года; для дождя — от 0.001 до 5%; для XPD — от 0.001 до 1%, с распространением до 5%. Для готовности 99.9% введите 0.1.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Availability (%)</source>
      <translation>Готовность (%)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>In place of the percentage of time: an availability of 99.5% is 0.5% of the time.</source>
      <translation>Вместо процента времени: готовность 99.5% — это 0.5% времени.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>If {value}% is the availability, give it in {setting}, or {rest} here.</source>
      <translation>Если {value}% — это готовность, задайте её в {setting} или укажите здесь {rest}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Satellites (points beneath them)</source>
      <translation>Спутники (подспутниковые точки)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>In place of one longitude. Columns such as frequency_ghz and eirp_dbw are used.</source>
      <translation>Вместо одной долготы. Используются такие столбцы, как frequency_ghz и eirp_dbw.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Earth stations</source>
      <translation>Земные станции</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Satellite's longitude (° east)</source>
      <translation>Долгота спутника (° в. д.)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Of a geostationary satellite. West is negative.</source>
      <translation>Для геостационарного спутника. Западная долгота отрицательна.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Satellite's altitude (km)</source>
      <translation>Высота спутника (км)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Elevation (°), in place of the computed one</source>
      <translation>Угол места (°) вместо расчётного</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>With it no satellite is needed.</source>
      <translation>Если он задан, спутник не нужен.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Percentage of time for which the fade is exceeded</source>
      <translation>Процент времени, в течение которого замирание превышается</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Percentage of time for which the fade is exceeded (empty: 0.1, and the median field)</source>
      <translation>Процент времени, в течение которого замирание превышается (пусто: 0.1 и медианное поле)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Tilt from the horizontal (°), in place of the polarisation</source>
      <translation>Наклон к горизонтали (°) вместо поляризации</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>0 is horizontal, 90 vertical and 45 circular.</source>
      <translation>0 — горизонтальная, 90 — вертикальная, 45 — круговая.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>The operator's offset of the polarisation (°)</source>
      <translation>Смещение поляризации, заданное оператором (°)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Dish diameter (m)</source>
      <translation>Диаметр антенны (м)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Dish gain (dBi), in place of the diameter</source>
      <translation>Усиление антенны (дБи) вместо диаметра</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Dish efficiency (0–1)</source>
      <translation>Коэффициент использования поверхности антенны (0–1)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>P.618-14 with P.676-12, P.836-6 and P.840-8</source>
      <translation>P.618-14 с P.676-12, P.836-6 и P.840-8</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>P.618-10 with P.676-12, P.836-6 and P.840-8</source>
      <translation>P.618-10 с P.676-12, P.836-6 и P.840-8</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Gas and cloud are held at their values for 5% in edition 14, and 1% in edition 10.</source>
      <translation>Потери в газах и облаках ограничены значениями для 5% в редакции 14 и для 1% в редакции 10.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Percentages are of the worst month, not of the year</source>
      <translation>Проценты относятся к наихудшему месяцу, а не к году</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Worst month: Q₁ of P.841</source>
      <translation>Наихудший месяц: Q₁ по P.841</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Q₁ and β: globally 2.85 and 0.13; in frequent rain 2.82 and 0.15; dry 4.48 and 0.11.</source>
      <translation>Q₁ и β: в среднем по миру 2.85 и 0.13; при частых дождях 2.82 и 0.15; в сухом климате 4.48 и 0.11.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Worst month: β of P.841</source>
      <translation>Наихудший месяц: β по P.841</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Extend XPD above 60° of elevation</source>
      <translation>Рассчитывать XPD при углах места более 60°</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>P.618 stops at 60°, and the ITU's examples go on to 86°. The formula grows without bound towards the zenith.</source>
      <translation>P.618 действует до 60°, а примеры МСЭ доходят до 86°. К зениту значение по формуле неограниченно растёт.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>System noise temperature under a clear sky (K)</source>
      <translation>Шумовая температура системы при ясном небе (К)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Noise temperature</source>
      <translation>Шумовая температура</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>K</source>
      <translation>К</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>The rise in sky noise during a fade is added to it.</source>
      <translation>К ней добавляется прирост шума неба во время замирания.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>G/T under a clear sky (dB/K), in place of the temperature</source>
      <translation>G/T при ясном небе (дБ/К) вместо температуры</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>dB/K</source>
      <translation>дБ/К</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Noise figure (dB), in place of the temperature</source>
      <translation>Коэффициент шума (дБ) вместо температуры</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Noise figure</source>
      <translation>Коэффициент шума</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>The system's noise is then that of the sky, the ground, the feed and the receiver.</source>
      <translation>Тогда шум системы складывается из шумов неба, земли, фидера и приёмника.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Feed loss (dB), with a noise figure</source>
      <translation>Потери в фидере (дБ) при заданном коэффициенте шума</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Noise from the ground (K), with a noise figure</source>
      <translation>Шум земли (К) при заданном коэффициенте шума</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Other losses, such as pointing (dB)</source>
      <translation>Прочие потери, например на наведение (дБ)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Other losses</source>
      <translation>Прочие потери</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Fade margin (dB), in place of the required C/N</source>
      <translation>Запас на замирания (дБ) вместо требуемого C/N</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>The link fails while the total attenuation exceeds it.</source>
      <translation>Линия не работает, пока общее ослабление превышает этот запас.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>C/N of the uplink (dB)</source>
      <translation>C/N линии вверх (дБ)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>C/N</source>
      <translation>C/N</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Its noise is added to the downlink's, as through a transparent transponder.</source>
      <translation>Её шум добавляется к шуму линии вниз, как в прозрачном ретрансляторе.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Carrier-to-interference ratio, C/I (dB)</source>
      <translation>Отношение несущая/помеха, C/I (дБ)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Of all interference together, under a clear sky. It is added to the noise.</source>
      <translation>Для всех помех вместе, при ясном небе. Они добавляются к шуму.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>It serves the throughput.</source>
      <translation>Применяется для пропускной способности.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Roll-off (0–1)</source>
      <translation>Коэффициент скругления (0–1)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Roll-off</source>
      <translation>Коэффициент скругления</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>The symbol rate is the bandwidth over 1 plus this.</source>
      <translation>Символьная скорость равна полосе, делённой на 1 плюс это значение.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Margin over a MODCOD's ideal threshold (dB)</source>
      <translation>Запас над идеальным порогом MODCOD (дБ)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Modes of the modem (MODCODs)</source>
      <translation>Режимы модема (MODCOD)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>DVB-S2 and S2X</source>
      <translation>DVB-S2 и S2X</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>DVB-S2 alone</source>
      <translation>Только DVB-S2</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>The terrain may hide the satellite</source>
      <translation>Рельеф может закрывать спутник</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>It needs a DEM. Where the ground stands higher than the satellite, there is no signal.</source>
      <translation>Нужна ЦМР. Там, где рельеф выше спутника, сигнала нет.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Dish's height above the ground (m)</source>
      <translation>Высота антенны над землёй (м)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Height</source>
      <translation>Высота</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>It serves the terrain's horizon (HORIZON).</source>
      <translation>Применяется для горизонта по рельефу (HORIZON).</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite_carrier.py" />
      <source>Uplink</source>
      <translation>Линия вверх</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite_carrier.py" />
      <source>The EIRP is then the earth station's and the G/T the satellite's; no noise is added.</source>
      <translation>Тогда э.и.и.м. относится к земной станции, а G/T — к спутнику; шум не добавляется.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite_carrier.py" />
      <source>Frequency (GHz)</source>
      <translation>Частота (ГГц)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite_carrier.py" />
      <source>1 to 55 GHz; XPD from 4 GHz.</source>
      <translation>От 1 до 55 ГГц; XPD — от 4 ГГц.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite_carrier.py" />
      <source>Circular</source>
      <translation>Круговая</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite_carrier.py" />
      <source>A linear polarisation is skewed at each place by the geometry.</source>
      <translation>Линейная поляризация в каждой точке повёрнута в соответствии с геометрией трассы.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite_carrier.py" />
      <source>EIRP (dBW)</source>
      <translation>Э.и.и.м. (дБВт)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite_carrier.py" />
      <source>In the carrier's bandwidth. With no value, column or footprint, 50 dBW is used. With contours in dB below the peak, it is the peak.</source>
      <translation>В полосе несущей. Если нет ни значения, ни столбца, ни зоны луча, принимается 50 дБВт. Для контуров в дБ ниже максимума это максимум.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite_outputs.py" />
      <source>Lowest elevation (°)</source>
      <translation>Минимальный угол места (°)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite_outputs.py" />
      <source>Attenuation</source>
      <translation>Ослабление</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite_outputs.py" />
      <source>Throughput</source>
      <translation>Пропускная способность</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite_outputs.py" />
      <source>Look angles</source>
      <translation>Углы наведения</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite_outputs.py" />
      <source>Power flux density</source>
      <translation>Плотность потока мощности</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite_outputs.py" />
      <source>Highest C/N (dB)</source>
      <translation>Наибольшее C/N (дБ)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite_outputs.py" />
      <source>Lowest C/N (dB)</source>
      <translation>Наименьшее C/N (дБ)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite_outputs.py" />
      <source>Lowest XPD (dB)</source>
      <translation>Наименьшая XPD (дБ)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite_outputs.py" />
      <source>Highest total attenuation (dB)</source>
      <translation>Наибольшее общее ослабление (дБ)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite_outputs.py" />
      <source>Total attenuation</source>
      <translation>Общее ослабление</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite_outputs.py" />
      <source>Rain</source>
      <translation>Дождь</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite_outputs.py" />
      <source>Gas</source>
      <translation>Газы</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite_outputs.py" />
      <source>Cloud</source>
      <translation>Облака</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite_outputs.py" />
      <source>Scintillation</source>
      <translation>Мерцание</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite_outputs.py" />
      <source>The column xpd_risk_percent is the chance of less during a rain fade of 3 to 8 dB.</source>
      <translation>Столбец xpd_risk_percent — вероятность меньшего значения при замирании в дожде от 3 до 8 дБ.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite_outputs.py" />
      <source>Links</source>
      <translation>Линии связи</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite_outputs.py" />
      <source>Lowest availability (%)</source>
      <translation>Наименьшая готовность (%)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/scaling.py" />
      <source>Measurements (a table)</source>
      <translation>Измерения (таблица)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/scaling.py" />
      <source>With a column rain_db or xpd_db. Without a table, the typed values are scaled.</source>
      <translation>Со столбцом rain_db или xpd_db. Без таблицы пересчитываются введённые значения.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/scaling.py" />
      <source>Measured rain attenuation (dB)</source>
      <translation>Измеренное ослабление в дожде (дБ)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/scaling.py" />
      <source>Measured XPD (dB)</source>
      <translation>Измеренная XPD (дБ)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/scaling.py" />
      <source>Frequency of the measurement (GHz)</source>
      <translation>Частота измерения (ГГц)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/scaling.py" />
      <source>Frequency to scale to (GHz)</source>
      <translation>Частота для пересчёта (ГГц)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/scaling.py" />
      <source>Tilt of the measurement (°)</source>
      <translation>Наклон поляризации при измерении (°)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/scaling.py" />
      <source>Tilt to scale to (°; empty: the same)</source>
      <translation>Наклон поляризации для пересчёта (°; пусто — тот же)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/scaling.py" />
      <source>It serves to scale rain attenuation to another tilt.</source>
      <translation>Применяется для пересчёта ослабления в дожде на другой наклон поляризации.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/scaling.py" />
      <source>Elevation (°)</source>
      <translation>Угол места (°)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/scaling.py" />
      <source>Rain height above the station (km)</source>
      <translation>Высота слоя дождя над станцией (км)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/scaling.py" />
      <source>Scaled measurements</source>
      <translation>Пересчитанные измерения</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/scaling.py" />
      <source>Scaled attenuation of the first row (dB)</source>
      <translation>Пересчитанное ослабление в первой строке (дБ)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/scaling.py" />
      <source>Scaled XPD of the first row (dB)</source>
      <translation>Пересчитанная XPD в первой строке (дБ)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/scaling.py" />
      <source>Rain margin at the higher frequency (dB)</source>
      <translation>Запас на дождь на более высокой частоте (дБ)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/scaling.py" />
      <source>The column exceeded_percent is the chance that the fade exceeds it.</source>
      <translation>Столбец exceeded_percent — вероятность того, что замирание превысит этот запас.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/scaling.py" />
      <source>Fades at the higher frequency</source>
      <translation>Замирания на более высокой частоте</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/service.py" />
      <source>Service</source>
      <translation>Служба</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/service.py" />
      <source>No preset</source>
      <translation>Без предустановки</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/service.py" />
      <source>A preset fills in the bandwidth, the required SNR, the minimum field and the percentage of time, where those are empty. Its values are unverified.</source>
      <translation>Предустановка задаёт ширину полосы, требуемое С/Ш, минимальную напряжённость поля и процент времени, если они не заполнены. Её значения не проверены.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/service.py" />
      <source>DRM modulation and protection level</source>
      <translation>Модуляция и уровень защиты DRM</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/service.py" />
      <source>It serves the DRM services (SERVICE).</source>
      <translation>Относится к службам DRM (SERVICE).</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/service.py" />
      <source>Empty: that of the service, or 9000 Hz.</source>
      <translation>Если не задана: как у службы или 9000 Гц.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/service.py" />
      <source>Empty: that of the service.</source>
      <translation>Если не задано: как у службы.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/service.py" />
      <source>Minimum field strength (dB(µV/m))</source>
      <translation>Минимальная напряжённость поля (дБ(мкВ/м))</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/service.py" />
      <source>The SNR, and at night the sky wave, is reached for this share of the time. Empty: that of the service, or 50 for the median.</source>
      <translation>С/Ш, а ночью и уровень пространственной волны обеспечиваются в течение этой доли времени. Если не задан: как у службы или 50 (медиана).</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/service.py" />
      <source>Margin over the service's limits</source>
      <translation>Запас относительно порогов службы</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/station_list.py" />
      <source>Station list (CSV, text, spreadsheet, KML, GeoJSON, GPX or HFCC season)</source>
      <translation>Список станций (CSV, текст, электронная таблица, KML, GeoJSON, GPX или сезон HFCC)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/station_list.py" />
      <source>Name: column</source>
      <translation>Название: столбец</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/station_list.py" />
      <source>Latitude (or northing): column</source>
      <translation>Широта (или северная координата): столбец</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/station_list.py" />
      <source>Longitude (or easting): column</source>
      <translation>Долгота (или восточная координата): столбец</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/station_list.py" />
      <source>A positive longitude is</source>
      <translation>Положительная долгота</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/station_list.py" />
      <source>East, unless the list says otherwise</source>
      <translation>Восточная, если в списке не указано иное</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/station_list.py" />
      <source>East</source>
      <translation>Восточная</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/station_list.py" />
      <source>West</source>
      <translation>Западная</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/station_list.py" />
      <source>Some American lists count westwards. A value with E or W is not affected.</source>
      <translation>В некоторых американских списках долгота отсчитывается к западу. На значения с E или W это не влияет.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/station_list.py" />
      <source>CRS of the coordinates</source>
      <translation>Система координат списка</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/station_list.py" />
      <source>Empty: latitude and longitude on WGS 84.</source>
      <translation>Если не задана: широта и долгота в WGS 84.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/terrain.py" />
      <source>Terrain (elevation model)</source>
      <translation>Рельеф (ЦМР)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/terrain.py" />
      <source>Heights above the sea, in any CRS; pixels of 90 m are enough. It adds the effect of hills by an integral equation, which is no part of P.368. It takes seconds for each station.</source>
      <translation>Высоты над уровнем моря в любой системе координат; достаточно пикселей 90 м. Влияние холмов добавляется по интегральному уравнению, которое не входит в P.368. На каждую станцию уходят секунды.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/terrain.py" />
      <source>Unit of the terrain's heights</source>
      <translation>Единица высот рельефа</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/terrain.py" />
      <source>As the file says, or else metres</source>
      <translation>Как указано в файле, иначе метры</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/terrain.py" />
      <source>Metres</source>
      <translation>Метры</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/terrain.py" />
      <source>Feet</source>
      <translation>Футы</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/terrain.py" />
      <source>It serves a DEM.</source>
      <translation>Он относится к ЦМР.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/terrain.py" />
      <source>Add the additional secondary factor (Loran)</source>
      <translation>Добавить дополнительную вторичную поправку (Loran)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/terrain.py" />
      <source>The column asf_us: how much later the carrier arrives than over sea, in µs.</source>
      <translation>Столбец asf_us: насколько позже приходит несущая, чем над морем, в мкс.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/terrain.py" />
      <source>Effect of the terrain</source>
      <translation>Влияние рельефа</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/terrain.py" />
      <source>Additional secondary factor (Loran)</source>
      <translation>Дополнительная вторичная поправка (Loran)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/times.py" />
      <source>Month (1–12; a list or a range)</source>
      <translation>Месяц (1–12; список или диапазон)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/times.py" />
      <source>One month, a list such as 1,7 or a range such as 1-12.</source>
      <translation>Один месяц, список (например, 1,7) или диапазон (например, 1-12).</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/times.py" />
      <source>Column “{column}” of “{layer}” is not used. If it is in UTC, name it “hour_utc”.</source>
      <translation>Столбец «{column}» слоя «{layer}» не используется. Если время в нём по UTC, назовите его «hour_utc».</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/times.py" />
      <source>Hour (UTC; a list or a range)</source>
      <translation>Час (UTC; список или диапазон)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/times.py" />
      <source>One hour, a list such as 6,18 or a range such as 0-23.</source>
      <translation>Один час, список (например, 6,18) или диапазон (например, 0-23).</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/topics.py" />
      <source>Columns</source>
      <translation>Столбцы</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/topics.py" />
      <source>Map</source>
      <translation>Карта</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/topics.py" />
      <source>Receiver</source>
      <translation>Приёмник</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/topics.py" />
      <source>Time and noise</source>
      <translation>Время и шум</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/topics.py" />
      <source>Antenna</source>
      <translation>Антенна</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/topics.py" />
      <source>Interferers</source>
      <translation>Мешающие станции</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/topics.py" />
      <source>Places, days and seasons</source>
      <translation>Места, дни и сезоны</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/topics.py" />
      <source>Sun</source>
      <translation>Солнце</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/topics.py" />
      <source>Digital systems</source>
      <translation>Цифровые системы</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/topics.py" />
      <source>Satellite</source>
      <translation>Спутник</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/topics.py" />
      <source>Earth station</source>
      <translation>Земная станция</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/topics.py" />
      <source>Air and cloud</source>
      <translation>Воздух и облака</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/topics.py" />
      <source>Page</source>
      <translation>Страница</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/topics.py" />
      <source>File</source>
      <translation>Файл</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/topics.py" />
      <source>Downloads</source>
      <translation>Загрузки</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/tower_array.py" />
      <source>It serves a tower array (TOWERS).</source>
      <translation>Относится к многобашенной антенне (TOWERS).</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/tower_array.py" />
      <source>1 to {most} groups of numbers between semicolons</source>
      <translation>от 1 до {most} групп чисел, разделённых точкой с запятой</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/tower_array.py" />
      <source>Column “{column}” of “{layer}” only counts towers, so it describes no array.</source>
      <translation>Столбец «{column}» слоя «{layer}» содержит только число мачт и не описывает решётку.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/tower_array.py" />
      <source>Tower array</source>
      <translation>Решётка мачт</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/tower_array.py" />
      <source>Field ratio</source>
      <translation>Отношение полей</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/tower_array.py" />
      <source>Phase</source>
      <translation>Фаза</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/tower_array.py" />
      <source>Spacing</source>
      <translation>Разнос</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/tower_array.py" />
      <source>Top loading</source>
      <translation>Верхняя нагрузка</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/tower_array.py" />
      <source>a field ratio, phase, spacing, bearing and height for each tower: 1 0 0 0 90; 1 -90 90 0 90</source>
      <translation>отношение полей, фаза, разнос, азимут и высота для каждой мачты: 1 0 0 0 90; 1 -90 90 0 90</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/tower_array.py" />
      <source>For each tower: field ratio, phase, spacing, true bearing, height and any top loading, in electrical degrees. “1 0 0 0 90; 1 -90 90 0 90” beams north. End a tower with prev to place it from the one before. An e.m.r.p. is that of the pattern's maximum.</source>
      <translation>Для каждой мачты: отношение полей, фаза, разнос, истинный азимут, высота и, если есть, верхняя нагрузка, в электрических градусах. «1 0 0 0 90; 1 -90 90 0 90» излучает на север. Допишите в конце prev, чтобы отсчитывать положение мачты от предыдущей. Значение э.м.и.м. относится к максимуму диаграммы.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/tower_array.py" />
      <source>Loss resistance of each tower (Ω)</source>
      <translation>Сопротивление потерь каждой мачты (Ом)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/tower_array.py" />
      <source>Loss resistance</source>
      <translation>Сопротивление потерь</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/tower_array.py" />
      <source>Of the earth system and the tuning coil. It serves a single mast too.</source>
      <translation>Заземления и катушки настройки. Действует и для одиночной мачты.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/tower_array.py" />
      <source>It serves a mast (MAST_HEIGHT_M) or a tower array (TOWERS).</source>
      <translation>Служит для мачты (MAST_HEIGHT_M) или решётки башен (TOWERS).</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/tower_array.py" />
      <source>R.m.s. field of the array at 1 km, if published (mV/m)</source>
      <translation>Среднеквадратичное поле решётки на 1 км, если опубликовано (мВ/м)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/tower_array.py" />
      <source>R.m.s. field</source>
      <translation>Среднеквадратичное поле</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/tower_array.py" />
      <source>That of the theoretical pattern along the ground. It sets the size of the pattern.</source>
      <translation>Для теоретической диаграммы вдоль земли. Задаёт масштаб диаграммы.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/tower_array.py" />
      <source>Pattern of the array</source>
      <translation>Диаграмма направленности решётки</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/tower_array.py" />
      <source>Theoretical</source>
      <translation>Теоретическая</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/tower_array.py" />
      <source>The FCC's standard pattern</source>
      <translation>Стандартная диаграмма FCC</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/tower_array.py" />
      <source>Augmentations of the standard pattern</source>
      <translation>Расширения стандартной диаграммы</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/tower_array.py" />
      <source>Span</source>
      <translation>Ширина сектора</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/tower_array.py" />
      <source>a bearing, a span and a field in mV/m at 1 km for each: 180 40 60; 200 20 75</source>
      <translation>азимут, ширина сектора и поле в мВ/м на 1 км для каждого расширения: 180 40 60; 200 20 75</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/tower_array.py" />
      <source>For each: bearing, span in degrees, and field in mV/m at 1 km.</source>
      <translation>Для каждого: азимут, ширина сектора в градусах и поле в мВ/м на расстоянии 1 км.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/variability.py" />
      <source>It serves winter and summer (SEASON).</source>
      <translation>Относится к зиме и лету (SEASON).</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/variability.py" />
      <source>It serves a percentage of places other than 50 (PLACE_PERCENT).</source>
      <translation>Относится к проценту мест, отличному от 50 (PLACE_PERCENT).</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/variability.py" />
      <source>Percentage of places</source>
      <translation>Процент мест</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/variability.py" />
      <source>The ground wave is exceeded at this share of the places about 1 km apart.</source>
      <translation>Уровень земной волны превышается в этой доле мест, отстоящих друг от друга примерно на 1 км.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/variability.py" />
      <source>Percentage of days</source>
      <translation>Процент дней</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/variability.py" />
      <source>The ground wave's hourly median is exceeded on this share of the days.</source>
      <translation>Часовая медиана земной волны превышается в эту долю дней.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/variability.py" />
      <source>Add the margins for places and days in quadrature</source>
      <translation>Складывать запасы по местам и дням квадратично</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/variability.py" />
      <source>On: the share of places and days counted together. Off: each share holds by itself.</source>
      <translation>Включено: доля мест и дней учитывается совместно. Выключено: каждая доля обеспечивается по отдельности.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/variability.py" />
      <source>Surroundings</source>
      <translation>Тип местности</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/variability.py" />
      <source>They set the spread between places (3.7, 4 or 7.5 dB) and the seasonal range at MF (16.5, 15 or 10 dB where January has −10 °C).</source>
      <translation>Определяет разброс по местам (3.7, 4 или 7.5 дБ) и сезонный размах на СЧ (16.5, 15 или 10 дБ при температуре января −10 °C).</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/variability.py" />
      <source>Standard deviation between places, if known (dB)</source>
      <translation>Стандартное отклонение по местам, если известно (дБ)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/variability.py" />
      <source>Season</source>
      <translation>Сезон</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/variability.py" />
      <source>Winter adds half the seasonal range to the ground wave, and summer takes half away.</source>
      <translation>Зимой к земной волне прибавляется половина сезонного размаха, летом — вычитается.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/variability.py" />
      <source>Mean temperature of January (°C)</source>
      <translation>Средняя температура января (°C)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/variability.py" />
      <source>It sets the seasonal range at MF. South of the equator, give that of July. Empty: that at the transmitter, from P.1510.</source>
      <translation>Задаёт сезонный размах на СЧ. К югу от экватора укажите температуру июля. Пусто: температура у передатчика по P.1510.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/variability.py" />
      <source>Woodland along the path (%)</source>
      <translation>Лесистость трассы (%)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/variability.py" />
      <source>It sets the seasonal range at LF: up to 30 is little, and from 50 much.</source>
      <translation>Определяет сезонный размах на НЧ: до 30 — малая, от 50 — большая.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/variability.py" />
      <source>Seasonal range, if known (dB)</source>
      <translation>Сезонный размах, если известен (дБ)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/variability.py" />
      <source>Winter less summer.</source>
      <translation>Разность зимнего и летнего уровней.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/variability.py" />
      <source>Loss indoors (dB)</source>
      <translation>Потери в помещении (дБ)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/variability.py" />
      <source>Taken off every signal, but not off the noise. By P.1321 it can, rarely, reach 20 dB.</source>
      <translation>Вычитаются из каждого сигнала, но не из шума. По P.1321 изредка достигают 20 дБ.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/sitediversity.py" />
      <source>Site diversity</source>
      <translation>Пространственное разнесение</translation>
    </message>
    <message>
      <location filename="../engine/jobs/sitediversity.py" />
      <source>It needs two layers of sites, a satellite or an elevation, a frequency and each site's rain margin.</source>
      <translation>Нужны два слоя площадок, спутник или угол места, частота и запас на дождь каждой площадки.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/sitediversity.py" />
      <source>Computes how seldom rain fades two earth stations at once, by ITU-R P.618.</source>
      <translation>Рассчитывает по Рекомендации МСЭ-R P.618, насколько редко дождь вызывает замирания сразу на двух земных станциях.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/sitediversity.py" />
      <source>The joint outage is the share of the year for which the rain fade exceeds the margin at both sites. The improvement is the first site's own outage divided by it. The gain, in dB, is by how much the pair lessens the first site's fade at the given percentage of time, 0.001 to 5%.</source>
      <translation>Совместная неготовность — доля года, когда замирание в дожде превышает запас на обеих площадках. Коэффициент улучшения — отношение к ней собственной неготовности первой площадки. Выигрыш в дБ показывает, насколько пара уменьшает замирание первой площадки для заданного процента времени, от 0.001 до 5%.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/sitediversity.py" />
      <source>Limits: the gain is NULL beyond 20 km, or without an azimuth. The outage rests on a log-normal fit that changes abruptly where the probability of rain passes 1, 2, 3, 5 or 10%; it is NULL where it rains for 0.02% of the year or less.</source>
      <translation>Ограничения: при разнесении более 20 км или без азимута выигрыш равен NULL. Неготовность основана на логнормальной аппроксимации, которая резко меняется, когда вероятность дождя переходит через 1, 2, 3, 5 или 10%; там, где дождь идёт не более 0.02% года, она равна NULL.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/answers.py" />
      <source>The map has {columns} × {rows} pixels of {size} ({unit}).</source>
      <translation>Размер карты в пикселях: {columns} × {rows}; размер пикселя: {size} ({unit}).</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/answers.py" />
      <source>These are the first {shown} of {count} transmitters; the map has them all.</source>
      <translation>Это первые {shown} из {count} передатчиков; на карте есть все.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/answers.py" />
      <source>{title}: no values.</source>
      <translation>{title}: нет значений.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/answers.py" />
      <source>{title}: from about {low} to {high} {unit}.</source>
      <translation>{title}: примерно от {low} до {high} {unit}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/answers.py" />
      <source>That is the limit of service.</source>
      <translation>Это порог обслуживания.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/answers.py" />
      <source>All of it meets the limit of service, {limit}.</source>
      <translation>Порог обслуживания, {limit}, выполняется всюду.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/answers.py" />
      <source>That is the lowest class drawn: the map has no single limit of service.</source>
      <translation>Это нижний из показанных классов: единого порога обслуживания у карты нет.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/answers.py" />
      <source>{title}: under {threshold} {unit} on all of the map, or nearly.</source>
      <translation>{title}: ниже {threshold} {unit} на всей или почти всей карте.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/answers.py" />
      <source>{title}: {threshold} {unit} or more over about {area} km².</source>
      <translation>{title}: {threshold} {unit} и более на площади около {area} км².</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/answers.py" />
      <source>{title}: over {threshold} {unit} on all of the map, or nearly.</source>
      <translation>{title}: выше {threshold} {unit} на всей или почти всей карте.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/answers.py" />
      <source>{title}: {threshold} {unit} or less over about {area} km².</source>
      <translation>{title}: {threshold} {unit} и менее на площади около {area} км².</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/answers.py" />
      <source>It reaches about {most} km in every direction.</source>
      <translation>Дальность около {most} км во всех направлениях.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/answers.py" />
      <source>It reaches {least} to {most} km, by direction.</source>
      <translation>Дальность от {least} до {most} км в зависимости от направления.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/answers.py" />
      <source>It reaches up to {most} km from a transmitter.</source>
      <translation>Дальность до {most} км от передатчика.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/answers.py" />
      <source>It goes on where the map ends.</source>
      <translation>Зона продолжается за краем карты.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/area_data.py" />
      <source>People</source>
      <translation>Население</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/area_data.py" />
      <source>people per pixel</source>
      <translation>чел. на пиксель</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/area_data.py" />
      <source>Estimated ground (may be 3 times off)</source>
      <translation>Оценка почвы (ошибка до 3 раз)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/area_data.py" />
      <source>There is no land of which to estimate the conductivity.</source>
      <translation>Здесь нет суши, проводимость которой можно оценить.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/area_data.py" />
      <source>Estimated ground: {count} polygons, with land from {low} to {high} mS/m. Choose it as GROUND in the other tools.</source>
      <translation>Оценка почвы: полигонов — {count}, суша от {low} до {high} мСм/м. Выберите её как GROUND в других инструментах.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/area_data.py" />
      <source>Provinces: {count}.</source>
      <translation>Областей: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/fit_report.py" />
      <source>{count} measurements: the r.m.s. error goes from {before} to {after} dB.</source>
      <translation>Измерений: {count}; среднеквадратичная ошибка меняется с {before} до {after} дБ.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/fit_report.py" />
      <source>The fitted power of {name} is {offset} dB from the stated one: correct its power.</source>
      <translation>Подобранная мощность передатчика {name} отличается от заявленной на {offset} дБ: внесите эту поправку.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/fit_report.py" />
      <source>Not constrained by the data, and so unchanged: {features}.</source>
      <translation>Не определяются по данным и оставлены без изменений: {features}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/fit_report.py" />
      <source>The data rule out the earlier value, but give only a rough one, for: {features}.</source>
      <translation>Данные исключают прежнее значение, но новое дают лишь грубо: {features}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/fit_report.py" />
      <source>The ground does not explain the measurements well. Check the power (or fit it), the unit of the fields and the polygons.</source>
      <translation>Почва плохо объясняет измерения. Проверьте мощность (или подберите её), единицу измерения поля и полигоны.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/fit_report.py" />
      <source>Before the fit</source>
      <translation>До подбора</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/fit_report.py" />
      <source>After the fit</source>
      <translation>После подбора</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/fit_report.py" />
      <source>Measured less predicted</source>
      <translation>Измерение минус прогноз</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/fit_report.py" />
      <source>Mean (dB)</source>
      <translation>Среднее (дБ)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/fit_report.py" />
      <source>Standard deviation (dB)</source>
      <translation>Стандартное отклонение (дБ)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/fit_report.py" />
      <source>R.m.s. error (dB)</source>
      <translation>Среднеквадратичная ошибка (дБ)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/fit_report.py" />
      <source>Largest (dB)</source>
      <translation>Наибольшая (дБ)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/fit_report.py" />
      <source>Predicted field (dB(µV/m))</source>
      <translation>Прогнозируемое поле (дБ(мкВ/м))</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/fit_report.py" />
      <source>Measured field (dB(µV/m))</source>
      <translation>Измеренное поле (дБ(мкВ/м))</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/fit_report.py" />
      <source>Equal</source>
      <translation>Линия равенства</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/fit_report.py" />
      <source>Distance (km)</source>
      <translation>Расстояние (км)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/fit_report.py" />
      <source>Measured less predicted (dB)</source>
      <translation>Измерение минус прогноз (дБ)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/fit_report.py" />
      <source>Polygon or class</source>
      <translation>Полигон или класс</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/fit_report.py" />
      <source>rough</source>
      <translation>грубо</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/fit_report.py" />
      <source>Fitted conductivities</source>
      <translation>Подобранные проводимости</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/fit_report.py" />
      <source>Their length in it (km)</source>
      <translation>Их длина в его пределах (км)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/fit_report.py" />
      <source>Before (mS/m)</source>
      <translation>До (мСм/м)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/fit_report.py" />
      <source>After (mS/m)</source>
      <translation>После (мСм/м)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/fit_report.py" />
      <source>Within one standard deviation</source>
      <translation>В пределах одного стандартного отклонения</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/fit_report.py" />
      <source>Not constrained by the data</source>
      <translation>Не определяются по данным</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/fit_report.py" />
      <source>These keep their values. Measure in or beyond them to fit them.</source>
      <translation>Их значения не меняются. Для подбора нужны измерения внутри них или за ними.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/fit_report.py" />
      <source>Conductivity (mS/m)</source>
      <translation>Проводимость (мСм/м)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/fit_report.py" />
      <source>None</source>
      <translation>Нет</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/fit_report.py" />
      <source>Measurements to check</source>
      <translation>Измерения, требующие проверки</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/fit_report.py" />
      <source>Measurement</source>
      <translation>Измерение</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/fitted_ground.py" />
      <source>Column “{column}” of the ground is kept as “{name}”.</source>
      <translation>Столбец «{column}» слоя почв сохранён как «{name}».</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/hf_circuits.py" />
      <source>Each pair: the best frequency of its median hour</source>
      <translation>Каждая пара: лучшая частота её медианного часа</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/hf_circuits.py" />
      <source>All other rows</source>
      <translation>Все остальные строки</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/hf_maps.py" />
      <source>{count} pixels are nodata: no mode is left, or no transmitter is on the air.</source>
      <translation>Пикселей без данных (не осталось ни одной моды или не работает ни один передатчик): {count}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/hf_maps.py" />
      <source>{count} pixels have no LUF: no frequency gives the SNR needed.</source>
      <translation>Пикселей без НПЧ (ни одна частота не даёт требуемого С/Ш): {count}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/hf_maps.py" />
      <source>The relative protection ratios of BS.560 and the deviations of P.842 are from memory, and unverified.</source>
      <translation>Относительные защитные отношения BS.560 и отклонения P.842 взяты по памяти и не проверены.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/hf_maps.py" />
      <source>{count} pixels have no ratio: the wanted station, or every other, is not heard.</source>
      <translation>Пикселей без отношения: {count}. Не слышна полезная станция или ни одна из остальных.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/hf_maps.py" />
      <source>SNR</source>
      <translation>С/Ш</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/hf_months.py" />
      <source>MONTH is empty, so July is assumed. In month {month}, only about {area} km² have a reliability of {percent}% against noise, and in July {assumed} km². Give MONTH.</source>
      <translation>MONTH не задан, поэтому принят июль. В месяце {month} надёжность {percent}% с учётом только шума достигается лишь примерно на {area} км², а в июле — на {assumed} км². Задайте MONTH.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/hf_months.py" />
      <source>MONTH is empty, so July is assumed. In month {month}, the best frequencies of {circuit} have a mean reliability of only {percent}%, and in July {assumed}%. Give MONTH.</source>
      <translation>MONTH не задан, поэтому принят июль. В месяце {month} средняя надёжность лучших частот линии {circuit} — лишь {percent}%, а в июле — {assumed}%. Задайте MONTH.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/hf_report.py" />
      <source>month {month}</source>
      <translation>месяц {month}</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/hf_report.py" />
      <source>Results</source>
      <translation>Результаты</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/hf_report.py" />
      <source>The best frequency for each hour</source>
      <translation>Лучшая частота для каждого часа</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/hf_report.py" />
      <source>The most reliable of your frequencies in MHz, and its reliability, by hour (UTC). A dash: none reaches {least}%. A blank: off the air.</source>
      <translation>Самая надёжная из ваших частот в МГц и её надёжность по часам (UTC). Прочерк: ни одна не достигает {least}%. Пусто: не в эфире.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/hf_report.py" />
      <source>Circuit</source>
      <translation>Радиолиния</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/hf_report.py" />
      <source>{distance} km on a bearing of {bearing}°; {power} kW; R12 = {r12}; {snr} dB needed in {bandwidth} Hz.</source>
      <translation>{distance} км по азимуту {bearing}°; {power} кВт; R12 = {r12}; требуется {snr} дБ в полосе {bandwidth} Гц.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/hf_report.py" />
      <source>LUF</source>
      <translation>НПЧ</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/hf_report.py" />
      <source>Optimum working frequency</source>
      <translation>Оптимальная рабочая частота</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/hf_report.py" />
      <source>Frequency (MHz)</source>
      <translation>Частота (МГц)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/hf_report.py" />
      <source>MUF and LUF by hour. Without a LUF, no frequency gives the SNR needed by sky wave.</source>
      <translation>МПЧ и НПЧ по часам. Если НПЧ нет, ни одна частота не даёт нужного отношения сигнал/шум пространственной волной.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/hf_report.py" />
      <source>Reliability by hour and frequency</source>
      <translation>Надёжность по часам и частотам</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/hf_report.py" />
      <source>Reliability (%)</source>
      <translation>Надёжность (%)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/hf_report.py" />
      <source>Transmitter</source>
      <translation>Передатчик</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/hf_report.py" />
      <source>Basic MUF (MHz)</source>
      <translation>Основная МПЧ (МГц)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/hf_report.py" />
      <source>Days below the MUF (%)</source>
      <translation>Дни ниже МПЧ (%)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/hf_report.py" />
      <source>LUF (MHz)</source>
      <translation>НПЧ (МГц)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/hf_report.py" />
      <source>Mode</source>
      <translation>Мода</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/hf_report.py" />
      <source>Field (dB(µV/m))</source>
      <translation>Поле (дБ(мкВ/м))</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/hf_report.py" />
      <source>SNR (dB)</source>
      <translation>С/Ш (дБ)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/hf_report.py" />
      <source>Overall reliability (%)</source>
      <translation>Общая надёжность (%)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/hf_scatter.py" />
      <source>Rows: {count}, such as {example}. See the column muf_days_percent.</source>
      <translation>Строк: {count}, например {example}. См. столбец muf_days_percent.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/hf_scatter.py" />
      <source>Pixels, in one band or more: about {count}. Compare the map MUF.</source>
      <translation>Пикселей хотя бы в одном канале: около {count}. Сравните с картой MUF.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/hf_scatter.py" />
      <source>A reliability over {percent}% rests on scatter above the MUF: the frequency is below the MUF on under {percent}% of the days. Such a signal is weak and uncertain, so prefer a lower frequency.</source>
      <translation>Надёжность выше {percent}% держится на рассеянии выше МПЧ: частота ниже МПЧ менее чем в {percent}% дней. Такой сигнал слаб и ненадёжен, поэтому лучше выбрать более низкую частоту.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/imported_ground.py" />
      <source>No cell has a ground. Check INPUT and CELL_DEG.</source>
      <translation>Ни для одной ячейки не задана почва. Проверьте INPUT и CELL_DEG.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/imported_ground.py" />
      <source>{count} polygons of {grounds} grounds. Choose the layer as GROUND in the other tools; what it does not cover is their BACKGROUND, by default sea.</source>
      <translation>Полигонов: {count}, видов почвы: {grounds}. Выберите этот слой как GROUND в других инструментах; всё вне его — их BACKGROUND, по умолчанию море.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/interference_maps.py" />
      <source>Own network</source>
      <translation>Своя сеть</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/interference_maps.py" />
      <source>A path that is in daylight at an hour has no sky wave then.</source>
      <translation>В часы, когда трасса освещена, пространственной волны на ней нет.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/interference_maps.py" />
      <source>No pixel is served, so the margin's style shows nothing.</source>
      <translation>Ни один пиксель не обслуживается, поэтому стиль запаса ничего не показывает.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/interference_maps.py" />
      <source>Served on this map: {served} km², of {whole} km² without interference.</source>
      <translation>Обслуживается на этой карте: {served} км² из {whole} км² без помех.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/lfmf_cautions.py" />
      <source>MONTH is empty, so July is assumed. In month {month}, “{quantity}” is up to {size} dB worse. Give MONTH, or switch WORST_CASE on.</source>
      <translation>MONTH не задан, поэтому принят июль. В месяце {month} величина «{quantity}» хуже на значение до {size} дБ. Задайте MONTH или включите WORST_CASE.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/lfmf_cautions.py" />
      <source>This service rests on the sky wave, and other stations were not counted. At night their sky waves usually limit it: use the tool “Interference and usable field” (interference).</source>
      <translation>Это обслуживание опирается на пространственную волну, а другие станции не учтены. Ночью его обычно ограничивают их пространственные волны: используйте инструмент «Помехи и используемая напряжённость поля» (interference).</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/lfmf_cautions.py" />
      <source>MONTH is empty, so July is assumed. In month {month}, only about {area} km² are served, against {assumed} km² in July. Give MONTH, or switch WORST_CASE on.</source>
      <translation>MONTH не задан, поэтому принят июль. В месяце {month} обслуживается лишь около {area} км² против {assumed} км² в июле. Задайте MONTH или включите WORST_CASE.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/lfmf_maps.py" />
      <source>Ground wave over sky wave</source>
      <translation>Отношение земной волны к пространственной</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/lfmf_maps.py" />
      <source>Delay</source>
      <translation>Задержка</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/lfmf_maps.py" />
      <source>ms</source>
      <translation>мс</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/lfmf_maps.py" />
      <source>{reached} pixels were computed; {beyond} lie beyond every radius and are nodata.</source>
      <translation>Рассчитано пикселей: {reached}; вне всех радиусов, без данных: {beyond}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/lfmf_maps.py" />
      <source>No transmitter reaches a pixel. Check EXTENT, RADIUS_KM and PIXEL_SIZE.</source>
      <translation>Ни один передатчик не достигает ни одного пикселя. Проверьте EXTENT, RADIUS_KM и PIXEL_SIZE.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/lfmf_maps.py" />
      <source>Pixels whose centre is at an antenna hold the field at 1 m: {count}.</source>
      <translation>Пикселей с центром на антенне, где дано поле на расстоянии 1 м: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/lfmf_maps.py" />
      <source>Pixels within 50 km of their transmitter: {count}.</source>
      <translation>Пикселей ближе 50 км от своего передатчика: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/lfmf_maps.py" />
      <source>{share}% of the pixels lie in the fading zone, within ±{threshold} dB.</source>
      <translation>{share}% пикселей находится в зоне замираний, в пределах ±{threshold} дБ.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Station</source>
      <translation>Станция</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Time (%)</source>
      <translation>Время (%)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Total attenuation (dB)</source>
      <translation>Общее ослабление (дБ)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>XPD (dB)</source>
      <translation>XPD (дБ)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>C/N (dB)</source>
      <translation>C/N (дБ)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Above the limit of service (dB)</source>
      <translation>Запас над порогом обслуживания (дБ)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>MODCOD</source>
      <translation>Режим MODCOD</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Throughput (Mbit/s)</source>
      <translation>Пропускная способность (Мбит/с)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Availability (%), at least</source>
      <translation>Готовность (%), не менее</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Availability (%), at most</source>
      <translation>Готовность (%), не более</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Altitude (m)</source>
      <translation>Высота (м)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Elevation of the terrain (°)</source>
      <translation>Угол закрытия рельефом (°)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Azimuth (°)</source>
      <translation>Азимут (°)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Polarisation skew (°)</source>
      <translation>Поворот поляризации (°)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Range (km)</source>
      <translation>Дальность (км)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Rain rate for 0.01% (mm/h)</source>
      <translation>Интенсивность дождя для 0.01% (мм/ч)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Chance of any rain fade (%)</source>
      <translation>Вероятность замирания в дожде (%)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Sky noise (K)</source>
      <translation>Шум неба (К)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Median power flux density (dB(W/m²))</source>
      <translation>Медианная плотность потока мощности (дБ(Вт/м²))</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Power flux density (dB(W/m²))</source>
      <translation>Плотность потока мощности (дБ(Вт/м²))</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Free-space loss (dB)</source>
      <translation>Потери в свободном пространстве (дБ)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Dish gain (dBi)</source>
      <translation>Усиление антенны (дБи)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>System noise (K)</source>
      <translation>Шум системы (К)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>C/N of this path alone (dB)</source>
      <translation>C/N только этой трассы (дБ)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>C/N under a clear sky (dB)</source>
      <translation>C/N при ясном небе (дБ)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Above the required C/N (dB)</source>
      <translation>Превышение над требуемым C/N (дБ)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Mean throughput of the year</source>
      <translation>Среднегодовая пропускная способность</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Mbit/s</source>
      <translation>Мбит/с</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Budget for {percent}% of the time</source>
      <translation>Бюджет для {percent}% времени</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Path</source>
      <translation>Трасса</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Percentage of the year</source>
      <translation>Процент времени года</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Attenuation exceeded (dB)</source>
      <translation>Превышаемое ослабление (дБ)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Level not exceeded (dB)</source>
      <translation>Непревышаемый уровень (дБ)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>The ionosphere</source>
      <translation>Ионосфера</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Not included above. Estimates for 30° of elevation and a high electron content, 10¹⁸ per m². At middle latitudes and 1 GHz or more, scintillation exceeds {fade} dB for at most {percent}% of the time.</source>
      <translation>Выше не учтена. Оценки для угла места 30° и высокого содержания электронов, 10¹⁸ на м². В средних широтах на частотах от 1 ГГц мерцание превышает {fade} дБ не более {percent}% времени.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Faraday rotation (°)</source>
      <translation>Фарадеевское вращение (°)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Delay (ns)</source>
      <translation>Задержка (нс)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Refraction (″)</source>
      <translation>Рефракция (″)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Variation in direction (″)</source>
      <translation>Изменение направления прихода (″)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Polar absorption (dB)</source>
      <translation>Полярное поглощение (дБ)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Absorption at middle latitudes (dB)</source>
      <translation>Поглощение в средних широтах (дБ)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Dispersion (ns/MHz)</source>
      <translation>Дисперсия (нс/МГц)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_service.py" />
      <source>Limit of service: {limit}. Stations that meet it: {served}. Stations that fail: {failing}.</source>
      <translation>Порог обслуживания: {limit}. Станций, где он выполняется: {served}. Станций, где не выполняется: {failing}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/low_angle_fades.py" />
      <source>{count} pixels are outside the range of the method.</source>
      <translation>Пикселей вне области применения метода: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/low_angle_fades.py" />
      <source>Outside the range of the method, with a NULL fade: {features}.</source>
      <translation>Вне области применения метода, замирание равно NULL: {features}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/low_angle_fades.py" />
      <source>Apparent elevation (°)</source>
      <translation>Видимый угол места (°)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/low_angle_fades.py" />
      <source>Beam spreading (dB)</source>
      <translation>Расхождение луча (дБ)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/low_angle_fades.py" />
      <source>Fade depth (dB)</source>
      <translation>Глубина замирания (дБ)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/night_notes.py" />
      <source>{mode} within {distance} km</source>
      <translation>{mode} ближе {distance} км</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/night_notes.py" />
      <source>DRM mode {mode}: every delay is inside the guard interval of {guard} ms.</source>
      <translation>Режим DRM {mode}: все задержки укладываются в защитный интервал {guard} мс.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/night_notes.py" />
      <source>DRM mode {mode}: later than the guard interval of {guard} ms: {late}.</source>
      <translation>Режим DRM {mode}: защитный интервал {guard} мс превышен для мод: {late}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/night_notes.py" />
      <source>{count} values fall in daylight, for which P.1147 gives no sky wave: there it is left empty, and the field is the ground wave alone.</source>
      <translation>Значений, приходящихся на светлое время, для которого P.1147 не даёт пространственной волны: {count}. Там она оставлена пустой, а поле создаётся только земной волной.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/noise_map.py" />
      <source>dB(kT₀b)</source>
      <translation>дБ(kT₀b)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/noise_map.py" />
      <source>The map is empty: the ionosphere shuts out galactic noise below 2 MHz.</source>
      <translation>Карта пуста: ниже 2 МГц ионосфера не пропускает галактический шум.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/orbit_availability.py" />
      <source>Availability while in view</source>
      <translation>Готовность за время видимости</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/orbit_availability.py" />
      <source>Availability of all time</source>
      <translation>Готовность за всё время</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/orbit_availability.py" />
      <source>Time in view</source>
      <translation>Время видимости</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/orbit_availability.py" />
      <source>{count} pixels never see a satellite above the lowest elevation.</source>
      <translation>Пикселей, где спутник никогда не поднимается выше минимального угла места: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/orbit_availability.py" />
      <source>No satellite ever rises above the lowest elevation of {features}.</source>
      <translation>Ни один спутник не поднимается выше минимального угла места: {features}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/orbit_availability.py" />
      <source>Time in this step</source>
      <translation>Время в этом интервале</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/orbit_availability.py" />
      <source>Outage in this step</source>
      <translation>Неготовность в этом интервале</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/path_report.py" />
      <source>Of that, terrain (dB)</source>
      <translation>В том числе рельеф (дБ)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/path_report.py" />
      <source>ASF (µs)</source>
      <translation>ASF (мкс)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/path_report.py" />
      <source>Basic loss (dB)</source>
      <translation>Основные потери (дБ)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/path_report.py" />
      <source>Margin (dB)</source>
      <translation>Запас (дБ)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/path_report.py" />
      <source>Sky wave (dB(µV/m))</source>
      <translation>Пространственная волна (дБ(мкВ/м))</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/path_report.py" />
      <source>Both waves (dB(µV/m))</source>
      <translation>Обе волны (дБ(мкВ/м))</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/path_report.py" />
      <source>Ground over sky (dB)</source>
      <translation>Земная к пространственной (дБ)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/path_report.py" />
      <source>In the fading zone</source>
      <translation>В зоне замираний</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/path_report.py" />
      <source>Swing of the sum (dB)</source>
      <translation>Размах суммы (дБ)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/path_report.py" />
      <source>no</source>
      <translation>нет</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/path_report.py" />
      <source>yes</source>
      <translation>да</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/path_report.py" />
      <source>At night</source>
      <translation>Ночью</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/path_report.py" />
      <source>The fields and the SNR hold for the percentage of time; the ratio is that of the medians.</source>
      <translation>Поля и С/Ш даны для заданного процента времени; отношение волн — по медианам.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/path_report.py" />
      <source>Fades and excursions</source>
      <translation>Замирания и выбросы</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/path_report.py" />
      <source>A fade is a spell below the sky wave's lower decile, and an excursion one above its upper decile. A long one lasts more than {minutes} minutes.</source>
      <translation>Замирание — интервал, когда пространственная волна ниже своей нижней децили, выброс — когда она выше верхней. Длительными считаются те, что продолжаются более {minutes} мин.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/path_report.py" />
      <source>Fades</source>
      <translation>Замирания</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/path_report.py" />
      <source>Excursions</source>
      <translation>Выбросы</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/path_report.py" />
      <source>Above the median</source>
      <translation>Выше медианы</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/path_report.py" />
      <source>Per hour</source>
      <translation>Число в час</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/path_report.py" />
      <source>Mean length (min)</source>
      <translation>Средняя длительность (мин)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/path_report.py" />
      <source>Long ones (%)</source>
      <translation>Длительные (%)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/path_report.py" />
      <source>Delay after the ground wave, and elevation</source>
      <translation>Задержка относительно земной волны и угол места</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/path_report.py" />
      <source>On level ground</source>
      <translation>На ровной местности</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/path_report.py" />
      <source>Sky wave, reference time</source>
      <translation>Пространственная волна, эталонное время</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/path_report.py" />
      <source>Terrain</source>
      <translation>Рельеф</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/path_report.py" />
      <source>Height (m)</source>
      <translation>Высота (м)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/path_report.py" />
      <source>From (km)</source>
      <translation>От (км)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/path_report.py" />
      <source>To (km)</source>
      <translation>До (км)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/paths.py" />
      <source>Rows: {count}. The ground wave is from {low} to {high} dB(µV/m).</source>
      <translation>Строк: {count}. Земная волна от {low} до {high} дБ(мкВ/м).</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/rasters.py" />
      <source>The tiles go to {count} threads of the cluster.</source>
      <translation>Тайлы распределяются по потокам кластера; потоков: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/rasters.py" />
      <source>This map will take about {minutes} min. Twice the PIXEL_SIZE, or an EXTENT half as wide and high, leaves a quarter of the pixels; fewer stations or outputs help too.</source>
      <translation>Расчёт этой карты займёт около {minutes} мин. Вдвое больший PIXEL_SIZE или вдвое меньший по ширине и высоте EXTENT оставит четверть пикселей; помогает и уменьшение числа станций или результатов.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/rasters.py" />
      <source>It has {count} bands: fewer months, hours or frequencies shorten it.</source>
      <translation>Число её каналов — {count}: расчёт сократится, если уменьшить число месяцев, часов или частот.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/rasters.py" />
      <source>Without EVERY_PIXEL it may be several times faster.</source>
      <translation>Без EVERY_PIXEL расчёт может идти в несколько раз быстрее.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/report.py" />
      <source>Contents</source>
      <translation>Содержание</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/report.py" />
      <source>Only the first {shown} of {count} are shown here; the output layer has them all.</source>
      <translation>Здесь показано только начало: {shown} из {count}; полные данные — в выходном слое.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/report.py" />
      <source>Notes</source>
      <translation>Примечания</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/report.py" />
      <source>Setting</source>
      <translation>Параметр</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/report.py" />
      <source>Id</source>
      <translation>Идентификатор</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/satellite_cautions.py" />
      <source>P.618 gives no total below 5° of elevation. There its low-angle fade stands for the scintillation, and gas and cloud follow the Earth's curve.</source>
      <translation>P.618 не даёт общего ослабления при угле места менее 5°. Там мерцание заменено её замиранием при малых углах, а для газов и облаков учтена кривизна Земли.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/satellite_cautions.py" />
      <source>P.618 gives XPD up to 60° of elevation. Above that its formula is extended, as in the ITU's own examples; it grows without bound towards the zenith, where the antenna sets the limit.</source>
      <translation>P.618 даёт XPD до угла места 60°. Выше её формула экстраполируется, как в примерах самого МСЭ; к зениту значение неограниченно растёт, и предел там задаёт антенна.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/satellite_cautions.py" />
      <source>The fade jumps where P.618 changes method, at 5° of elevation (in edition 10 over land, 4°). The step is the Recommendation's own; nature has none, so doubt both sides of it: {features}.</source>
      <translation>Замирание меняется скачком там, где P.618 меняет метод: при угле места 5° (в редакции 10 над сушей — 4°). Скачок заложен в самой Рекомендации; в природе его нет, поэтому сомнительны значения по обе стороны: {features}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/satellite_cautions.py" />
      <source>Low-angle fading assumes a refractivity gradient below −100 N/km for {percent}% of the time. Three times that deepens the deep fades by 7 dB, and water or coast by up to 6 dB. Give PL_PERCENT, from the maps of P.453, and WATER_FRACTION.</source>
      <translation>Для замираний при малых углах принято, что градиент рефракции ниже −100 N/км в течение {percent}% времени. Втрое большее значение углубляет глубокие замирания на 7 дБ, а вода или побережье — до 6 дБ. Задайте PL_PERCENT по картам P.453 и WATER_FRACTION.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/satellite_cautions.py" />
      <source>{count} pixels</source>
      <translation>пикселей — {count}</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/satellite_links.py" />
      <source>Outside the footprint, with no signal: {features}.</source>
      <translation>Вне зоны луча, без сигнала: {features}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/satellite_links.py" />
      <source>The terrain hides the satellite, so there is no signal, at {count} station(s): {features}.</source>
      <translation>Станций, для которых рельеф закрывает спутник и сигнала нет, — {count}: {features}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/satellite_links.py" />
      <source>Taken as clear, for want of the DEM or of an azimuth: {features}.</source>
      <translation>Горизонт принят открытым, так как нет ЦМР или азимута: {features}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/satellite_links.py" />
      <source>XPD needs 4 GHz or more, and above 60° of elevation EXTEND_XPD; it is NULL for {features}.</source>
      <translation>Для XPD нужна частота не ниже 4 ГГц, а при угле места более 60° — EXTEND_XPD; значение NULL для: {features}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/satellite_maps.py" />
      <source>Polarisation skew</source>
      <translation>Поворот поляризации</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/satellite_maps.py" />
      <source>Range</source>
      <translation>Дальность</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/satellite_maps.py" />
      <source>The map is empty: no pixel has a signal. Check the satellite and the extent.</source>
      <translation>Карта пуста: сигнала нет ни в одном пикселе. Проверьте спутник и охват.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/satellite_maps.py" />
      <source>The terrain hides the satellite from {count} pixels, which have no signal.</source>
      <translation>Пикселей, для которых рельеф закрывает спутник и сигнала нет: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/satellite_maps.py" />
      <source>{count} pixels are out of view or of the footprint.</source>
      <translation>Пикселей вне видимости спутника или вне зоны луча: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/satellite_maps.py" />
      <source>{count} pixels are below 5° of elevation.</source>
      <translation>Пикселей с углом места менее 5°: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/satellite_maps.py" />
      <source>{count} pixels have no XPD: no rain, or above 60° without EXTEND_XPD.</source>
      <translation>Пикселей без XPD (нет дождя или угол места более 60° без EXTEND_XPD): {count}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/satellite_maps.py" />
      <source>At {count} pixels the availability is 99.999% or better.</source>
      <translation>Пикселей с готовностью 99.999% или выше: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/satellite_maps.py" />
      <source>At {count} pixels the availability is 50% or worse.</source>
      <translation>Пикселей с готовностью 50% или ниже: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/satellite_notes.py" />
      <source>{percent}% of the worst month</source>
      <translation>{percent}% наихудшего месяца</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/satellite_notes.py" />
      <source>{percent}% of the year</source>
      <translation>{percent}% года</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/satellite_rows.py" />
      <source>The satellite is below the horizon of {features}: the results are NULL.</source>
      <translation>Спутник за горизонтом, результаты равны NULL: {features}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/service_areas.py" />
      <source>{label}: {share}% of the outline is where the raster's values end. The true area may be larger: check the map's radius and extent.</source>
      <translation>{label}: {share}% контура проходит там, где кончаются значения растра. Истинная зона может быть больше: проверьте радиус и охват карты.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/service_areas.py" />
      <source>{label}: no pixel meets this. Check the threshold and band.</source>
      <translation>{label}: условию не отвечает ни один пиксель. Проверьте порог и канал.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/service_areas.py" />
      <source>{label}: {area} km².</source>
      <translation>{label}: {area} км².</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/service_areas.py" />
      <source>{label}: {area} km², {people} people.</source>
      <translation>{label}: {area} км², {people} чел.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/sinks.py" />
      <source>{setting}: an apostrophe stands before each text that a spreadsheet would take for a formula.</source>
      <translation>{setting}: перед каждым текстом, который электронная таблица приняла бы за формулу, поставлен апостроф.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/sinks.py" />
      <source>{setting}: this format cannot hold control characters, so � stands for them.</source>
      <translation>{setting}: этот формат не хранит управляющие символы, поэтому вместо них стоит �.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/sinks.py" />
      <source>{setting}: MapInfo has no NULL, so a missing number is written as 0.</source>
      <translation>{setting}: в MapInfo нет NULL, поэтому отсутствующее число записывается как 0.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/sinks.py" />
      <source>A shapefile cuts these names: {columns}. A GeoPackage keeps them.</source>
      <translation>Шейп-файл обрезает эти имена: {columns}. GeoPackage их сохраняет.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/sinks.py" />
      <source>{setting}: a sheet holds {most} rows, so the table runs over {count} sheets.</source>
      <translation>{setting}: предел строк на листе — {most}, поэтому таблица разбита на листы (их {count}).</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/sinks.py" />
      <source>{setting}: FlatGeobuf drops a row that has no geometry. Use a .gpkg.</source>
      <translation>{setting}: FlatGeobuf отбрасывает строки без геометрии. Используйте .gpkg.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/sinks.py" />
      <source>the disk is full or failed</source>
      <translation>диск заполнен или неисправен</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/site_diversity.py" />
      <source>It rains too seldom for a joint outage at {features}, or at the second site.</source>
      <translation>Дождь на станции или на второй площадке слишком редок для расчёта совместной неготовности: {features}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/site_diversity.py" />
      <source>The diversity gain needs sites within 20 km, an azimuth, and 0.001 to 5% of the year; it is NULL for {features}.</source>
      <translation>Для выигрыша от разнесения нужны площадки не далее 20 км друг от друга, азимут и от 0.001 до 5% года; получено NULL: {features}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/site_diversity.py" />
      <source>Second site</source>
      <translation>Вторая площадка</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/site_diversity.py" />
      <source>Outage alone (%)</source>
      <translation>Неготовность без разнесения (%)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/site_diversity.py" />
      <source>Joint outage (%)</source>
      <translation>Совместная неготовность (%)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/site_diversity.py" />
      <source>Improvement</source>
      <translation>Коэффициент улучшения</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/site_diversity.py" />
      <source>Gain (dB)</source>
      <translation>Выигрыш (дБ)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/site_diversity.py" />
      <source>Both</source>
      <translation>Обе</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/stations.py" />
      <source>{setting}: this format holds no points. To map the stations, write a .gpkg.</source>
      <translation>{setting}: этот формат не хранит точки. Чтобы строить карты по станциям, запишите .gpkg.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/stations.py" />
      <source>Transmitters imported: {count}.</source>
      <translation>Импортировано передатчиков: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/lfmf/findings.py" />
      <source>No measurement lies {range} from its transmitter. Check both layers' CRS.</source>
      <translation>Нет ни одного измерения на расстоянии {range} от своего передатчика. Проверьте системы координат обоих слоёв.</translation>
    </message>
    <message>
      <location filename="../engine/lfmf/plan.py" />
      <source>{title}, {percent}% of the time</source>
      <translation>{title}, {percent}% времени</translation>
    </message>
    <message>
      <location filename="../engine/lfmf/plan.py" />
      <source>worst month and hour</source>
      <translation>худший месяц и час</translation>
    </message>
    <message>
      <location filename="../engine/lfmf/plan.py" />
      <source>{percent}% of places</source>
      <translation>{percent}% мест</translation>
    </message>
    <message>
      <location filename="../engine/lfmf/plan.py" />
      <source>{percent}% of days</source>
      <translation>{percent}% дней</translation>
    </message>
    <message>
      <location filename="../engine/lfmf/plan.py" />
      <source>indoors</source>
      <translation>в помещении</translation>
    </message>
    <message>
      <location filename="../engine/lfmf/survey.py" />
      <source>The paths cross {count} polygons or classes, or more; the limit is {most}. Fit by class with FIT_BY, or merge polygons.</source>
      <translation>Число полигонов или классов на трассах — не менее {count}; предел — {most}. Выполните подбор по классам с помощью FIT_BY или объедините полигоны.</translation>
    </message>
    <message>
      <location filename="../engine/lfmf/variability.py" />
      <source>P.1321 covers {range}; its variability is used outside that.</source>
      <translation>P.1321 действует на частотах {range}; данные об изменчивости применены вне этого диапазона.</translation>
    </message>
    <message>
      <location filename="../engine/lfmf/variability.py" />
      <source>P.1321 gives the spread between places for MF; it is used at LF.</source>
      <translation>P.1321 даёт разброс по местам для СЧ; он применён на НЧ.</translation>
    </message>
    <message>
      <location filename="../engine/lfmf/variability.py" />
      <source>P.1321 gives the spread between days at MF for 20 to 120 km; it is used outside that.</source>
      <translation>P.1321 даёт разброс по дням на СЧ для расстояний от 20 до 120 км; он применён вне этого диапазона.</translation>
    </message>
    <message>
      <location filename="../engine/lfmf/variability.py" />
      <source>P.1321 gives the seasonal range for continental land; a path takes it by its share of land, and none over sea. Winter is half of it above P.368, but never above the unattenuated field, and summer half below.</source>
      <translation>P.1321 даёт сезонный размах для континентальной суши; трасса получает его по своей доле суши, а над морем его нет. Зимой поле выше P.368 на его половину, но не выше неослабленного поля, летом — на половину ниже.</translation>
    </message>
    <message>
      <location filename="../engine/lfmf/variability.py" />
      <source>P.1321 has no formula for 30 to 50% of woodland; its two are blended.</source>
      <translation>В P.1321 нет формулы для лесистости от 30 до 50%; результат интерполируется между двумя имеющимися.</translation>
    </message>
    <message>
      <location filename="../engine/lfmf/variability.py" />
      <source>The seasonal range at LF is not extrapolated beyond d·√f = 900 (km, MHz): it is held.</source>
      <translation>Сезонный размах на НЧ не экстраполируется за d·√f = 900 (км, МГц): сохраняется граничное значение.</translation>
    </message>
    <message>
      <location filename="../engine/lfmf/variability.py" />
      <source>P.1321 gives the seasonal range at MF for wooded paths up to 100 km; it is used outside that.</source>
      <translation>P.1321 даёт сезонный размах на СЧ для лесистых трасс до 100 км; он применён и за этими пределами.</translation>
    </message>
    <message>
      <location filename="../engine/lfmf/variability.py" />
      <source>The January temperature is outside P.1321's −16 to +4 °C; the nearer end is used.</source>
      <translation>Температура января вне диапазона P.1321 (от −16 до +4 °C); взята ближайшая граница.</translation>
    </message>
    <message>
      <location filename="../engine/lists/cells/coordinates.py" />
      <source>The position of {feature}, ({x}, {y}), is not on the Earth. Correct it, or the CRS.</source>
      <translation>{feature}: точка ({x}, {y}) находится вне Земли. Исправьте её или систему координат.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/accounting.py" />
      <source>Neither the outputs nor the other settings call for it.</source>
      <translation>Он не нужен ни для результатов, ни для других параметров.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/accounting.py" />
      <source>{id}: from column {columns}</source>
      <translation>{id}: из столбца {columns}</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/accounting.py" />
      <source>not used: {columns}</source>
      <translation>не использованы: {columns}</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/accounting.py" />
      <source>Columns of “{layer}”. {entries}.</source>
      <translation>Столбцы слоя «{layer}». {entries}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/accounting.py" />
      <source>{setting}: “{name}” is no setting that a column can give here. These are: {ids}.</source>
      <translation>{setting}: «{name}» — не параметр, который здесь можно взять из столбца. Возможны: {ids}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/decimals.py" />
      <source>Decimal mark of numbers stored as text</source>
      <translation>Десятичный знак в числах, хранящихся как текст</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/decimals.py" />
      <source>As the values show</source>
      <translation>Определить по значениям</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/decimals.py" />
      <source>Point (1.5)</source>
      <translation>Точка (1.5)</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/decimals.py" />
      <source>Comma (1,5)</source>
      <translation>Запятая (1,5)</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/decimals.py" />
      <source>Only needed for values such as 1,500, which can be read in two ways.</source>
      <translation>Нужен только для значений вроде 1,500, которые можно прочитать двояко.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/decimals.py" />
      <source>Write the column's numbers with a decimal point and no thousands separator.</source>
      <translation>Запишите числа в столбце с десятичной точкой и без разделителя тысяч.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/decimals.py" />
      <source>Say which in the advanced parameter {setting}.</source>
      <translation>Уточните это в дополнительном параметре {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/differing_rows.py" />
      <source>Rows of one mast differ in their power and in {columns}, which is not used, so the strongest row counts: {features}. If that tells day from night, name it as PERIOD in {setting}; otherwise filter the layer.</source>
      <translation>Строки одной мачты различаются мощностью и неиспользуемым столбцом {columns}, поэтому учитывается самая мощная строка: {features}. Если он отличает день от ночи, укажите его как PERIOD в {setting}; иначе отфильтруйте слой.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/given.py" />
      <source>Left at their defaults: {values}.</source>
      <translation>По умолчанию: {values}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/kinds.py" />
      <source>Name the right one “{name}”, or give it in {setting}.</source>
      <translation>Назовите нужный столбец «{name}» или укажите его в {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/kinds.py" />
      <source>{setting} is “{value}”; it must be {expected}.</source>
      <translation>{setting}: задано «{value}», а требуется: {expected}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/kinds.py" />
      <source>In “{layer}” several columns could give {setting}: {columns}. {remedy}</source>
      <translation>В слое «{layer}» параметру {setting} соответствует несколько столбцов: {columns}. {remedy}</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/kinds.py" />
      <source>Column “{column}”, {feature}: {problem} {remedy}</source>
      <translation>Столбец «{column}», {feature}: {problem} {remedy}</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/kinds.py" />
      <source>Correct the value, or filter this feature out.</source>
      <translation>Исправьте значение или отфильтруйте этот объект.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/kinds.py" />
      <source>one of: {options}</source>
      <translation>одно из значений: {options}</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/kinds.py" />
      <source>true or false (1 or 0)</source>
      <translation>true или false (1 или 0)</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/kinds.py" />
      <source>Choose one in the advanced parameter {setting}.</source>
      <translation>Выберите один в дополнительном параметре {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/kinds.py" />
      <source>{setting}: “{layer}” has no column “{column}”. Choose one of: {columns}.</source>
      <translation>{setting}: в слое «{layer}» нет столбца «{column}». Выберите один из этих: {columns}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/kinds.py" />
      <source>Column “{column}” of “{layer}” is not used: it holds “{value}”, and none of: {options}.</source>
      <translation>Столбец «{column}» слоя «{layer}» не используется: он содержит «{value}» и ни одного из значений: {options}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/mapping.py" />
      <source>{setting}: “{value}” cannot be read. Name each setting once, as in POWER_KW=POWR; DISH_M=Diameter [cm].</source>
      <translation>{setting}: не удаётся прочитать «{value}». Укажите каждый параметр один раз, например POWER_KW=POWR; DISH_M=Diameter [cm].</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/mapping.py" />
      <source>{setting} names two columns of “{layer}” for {name}. Name each setting once for each layer, as in “{example}”.</source>
      <translation>В {setting} для {name} указаны два столбца слоя «{layer}». Указывайте каждый параметр один раз для каждого слоя, например «{example}».</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/mapping.py" />
      <source>{setting}: this tool has no layer {layer}.</source>
      <translation>{setting}: у этого инструмента нет слоя {layer}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/mapping.py" />
      <source>{setting}: there is no column “{column}”. Choose one of: {columns}.</source>
      <translation>{setting}: столбца «{column}» нет. Выберите один из: {columns}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/mapping.py" />
      <source>Columns that give settings</source>
      <translation>Столбцы, задающие параметры</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/mapping.py" />
      <source>For columns that are not found by their names: POWER_KW=POWR; DISH_M=Diameter [cm]. The unit is optional. IGNORE=Height leaves a column out without a warning. INTERFERERS.POWER_KW=Night applies to that layer alone.</source>
      <translation>Для столбцов, которые не находятся по именам: POWER_KW=POWR; DISH_M=Diameter [cm]. Единица необязательна. IGNORE=Height исключает столбец без предупреждения. INTERFERERS.POWER_KW=Night относится только к этому слою.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/number_column.py" />
      <source>“{value}” has a unit that does not suit {setting}.</source>
      <translation>Единица измерения в «{value}» не подходит для параметра {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/number_column.py" />
      <source>Column “{column}” of “{layer}” mixes units: “{value}” is read in MHz, for {features}.</source>
      <translation>В столбце «{column}» слоя «{layer}» смешаны единицы: «{value}» прочитано в МГц для {features}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/number_column.py" />
      <source>In column “{column}” of “{layer}”, is “{value}” in MHz? It is read in kHz, for {features}.</source>
      <translation>Не в МГц ли «{value}» в столбце «{column}» слоя «{layer}»? Значение прочитано в кГц для {features}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/number_column.py" />
      <source>Type a value for {setting}, or put numbers in the column.</source>
      <translation>Задайте параметр {setting} или заполните столбец числами.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/number_column.py" />
      <source>If it holds something else, give IGNORE={column} in {setting}.</source>
      <translation>Если в нём что-то другое, укажите IGNORE={column} в {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/number_column.py" />
      <source>Column “{column}” of “{layer}” holds words such as “{value}”, so the typed value of {setting} is used.</source>
      <translation>Столбец «{column}» слоя «{layer}» содержит слова, например «{value}», поэтому используется введённое значение параметра {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/number_column.py" />
      <source>“{value}” could mean {first} or {second}.</source>
      <translation>«{value}» может означать {first} или {second}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/number_column.py" />
      <source>In column “{column}” of “{layer}”, “{value}” is read as {number}.</source>
      <translation>В столбце «{column}» слоя «{layer}» значение «{value}» прочитано как {number}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/number_column.py" />
      <source>In column “{column}” of “{layer}”, “mw” is read as megawatts. Write “mW” for milliwatts.</source>
      <translation>В столбце «{column}» слоя «{layer}» «mw» прочитано как мегаватты. Для милливатт пишите «mW».</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/number_column.py" />
      <source>Column “{column}” of “{layer}” is read in {unit}.</source>
      <translation>Столбец «{column}» слоя «{layer}» прочитан в {unit}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/number_column.py" />
      <source>Column “{column}” of “{layer}” names no unit; values such as “{value}” are read in {unit}.</source>
      <translation>В столбце «{column}» слоя «{layer}» не указана единица измерения; значения вроде «{value}» прочитаны в {unit}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/number_column.py" />
      <source>the column names no unit, and “{value}” could be in any of: {units}.</source>
      <translation>в столбце не указана единица измерения, а для «{value}» подходит любая из этих: {units}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/number_column.py" />
      <source>Is the column in {unit}?</source>
      <translation>Может быть, значения в столбце даны в {unit}?</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/number_column.py" />
      <source>Put the unit in the column's name, as in “{name}”.</source>
      <translation>Укажите единицу измерения в названии столбца, например «{name}».</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/number_column.py" />
      <source>Put the unit in the column's name, as in “{name}”, or choose it in the advanced parameter {setting}.</source>
      <translation>Укажите единицу измерения в названии столбца, например «{name}», или выберите её в дополнительном параметре {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/numbers.py" />
      <source>Column “{column}” of “{layer}” names no unit, so it is not used for {setting}.</source>
      <translation>В столбце «{column}» слоя «{layer}» не указана единица измерения, поэтому он не используется для параметра {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/numbers.py" />
      <source>a number, a list such as 6,18 or a range such as 1-12</source>
      <translation>число, список (например, 6,18) или диапазон (например, 1-12)</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/numbers.py" />
      <source>a range from the lower number to the higher</source>
      <translation>диапазон от меньшего числа к большему</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/numbers.py" />
      <source>In column “{column}” of “{layer}”, “{value}” is read as one number. Put semicolons between the items of a list.</source>
      <translation>В столбце «{column}» слоя «{layer}» значение «{value}» прочитано как одно число. Элементы списка разделяйте точкой с запятой.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/quantity.py" />
      <source>{quantity}: column</source>
      <translation>{quantity}: столбец</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/quantity.py" />
      <source>Only needed if the column is not found by its name or unit.</source>
      <translation>Нужен, только если столбец не найден по названию или единице измерения.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/quantity.py" />
      <source>{quantity}: unit of the column</source>
      <translation>{quantity}: единица измерения в столбце</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/quantity.py" />
      <source>As its header or values say</source>
      <translation>По заголовку или значениям</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/quantity.py" />
      <source>a number, {range}</source>
      <translation>число {range}</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/quantity.py" />
      <source>a whole number</source>
      <translation>целое число</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/reader.py" />
      <source>{setting} is empty. Type a value.</source>
      <translation>Параметр {setting} не задан. Введите значение.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/remarks.py" />
      <source>{setting} = {value} has no effect: column “{column}” of “{layer}” gives every value. Switch {other} off to let it win.</source>
      <translation>{setting} = {value} не действует: все значения даёт столбец «{column}» слоя «{layer}». Отключите {other}, чтобы действовало введённое значение.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/remarks.py" />
      <source>Column “{column}” of “{layer}” is not used: {setting} = {value} wins.</source>
      <translation>Столбец «{column}» слоя «{layer}» не используется: действует {setting} = {value}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/remarks.py" />
      <source>{setting} has no effect in this run. {why}</source>
      <translation>{setting} не действует в этом расчёте. {why}</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/remarks.py" />
      <source>Column “{column}” of “{layer}” is not used. {why}</source>
      <translation>Столбец «{column}» слоя «{layer}» не использован. {why}</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/remarks.py" />
      <source>These columns of “{layer}” are not used: {columns}. If one holds a setting, name it in {setting}. The button “Match columns…”, or the command “radioreach columns”, shows how each column is read.</source>
      <translation>Эти столбцы слоя «{layer}» не используются: {columns}. Если в одном из них настройка, укажите его в {setting}. Кнопка «Сопоставить столбцы…» или команда «radioreach columns» показывает, как читается каждый столбец.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/resolve.py" />
      <source>Take settings from the layers' columns</source>
      <translation>Брать параметры из столбцов слоёв</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/resolve.py" />
      <source>A column named like a setting gives each feature its own value. Switch this off for a what-if run: every value in this dialog then wins, and only empty ones come from columns.</source>
      <translation>Столбец, названный как параметр, задаёт каждому объекту своё значение. Отключите для расчёта «что, если»: тогда действуют значения из этого окна, а из столбцов берутся только незаполненные.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/resolve.py" />
      <source>{setting} belongs to “{owner}”, which has no column for it, so column “{column}” of “{layer}” at the other end serves. Rename it if it holds something else.</source>
      <translation>{setting} относится к слою «{owner}», где такого столбца нет, поэтому взят столбец «{column}» слоя «{layer}» на другом конце трассы. Переименуйте его, если в нём другие данные.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/resolve.py" />
      <source>{setting} is empty, and “{layer}” has no column for it. Type a value, or add a column “{name}”, or name one in COLUMNS. The columns are: {columns}. A list whose headers QGIS does not read can be brought in with the tool “Import transmitters”.</source>
      <translation>{setting} не задан, и в слое «{layer}» нет такого столбца. Введите значение, добавьте столбец «{name}» или укажите столбец в COLUMNS. Столбцы: {columns}. Список, заголовки которого QGIS не читает, можно загрузить инструментом «Импорт передатчиков».</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/resolve.py" />
      <source>{id}: {value}, as typed.</source>
      <translation>{id}: {value}, введено вручную.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/resolve.py" />
      <source>Column “{column}” is empty (NULL) for {features}: {setting} = {value} serves.</source>
      <translation>Столбец «{column}» не заполнен (NULL): {features}. Используется {setting} = {value}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/resolve.py" />
      <source>Column “{column}” is empty (NULL) for {features}. Fill it in, or type a value for {setting} to serve there.</source>
      <translation>Столбец «{column}» не заполнен (NULL): {features}. Заполните его или задайте для таких случаев параметр {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/resolve.py" />
      <source>{setting} is not given, so {value} is assumed. Every level is off by as many decibels as that is.</source>
      <translation>{setting} не задан, принято {value}. Каждый уровень ошибочен на столько же децибел, на сколько ошибочно это значение.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/aoki.py" />
      <source>The list marks it as off the air (x).</source>
      <translation>В списке отмечено, что станция не работает (x).</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/decoding.py" />
      <source>the name of an encoding, such as UTF-8, windows-1251 or windows-1256</source>
      <translation>название кодировки, например UTF-8, windows-1251 или windows-1256</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/decoding.py" />
      <source>Encoding of a text file</source>
      <translation>Кодировка текстового файла</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/decoding.py" />
      <source>Empty: a byte-order mark, then UTF-8, then Windows-1252. Older Russian lists need windows-1251, and Arabic ones windows-1256.</source>
      <translation>Если не задана: по метке порядка байтов, затем UTF-8, затем Windows-1252. Для старых русских списков нужна windows-1251, для арабских — windows-1256.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/decoding.py" />
      <source>Line {line} is not text in {encoding}. Name the file's encoding in {setting}, or save it as UTF-8.</source>
      <translation>Строка {line} не является текстом в кодировке {encoding}. Укажите кодировку файла в параметре {setting} или сохраните его в UTF-8.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/decoding.py" />
      <source>The file is neither a spreadsheet nor text in {encoding}. Save it as CSV, XLSX or ODS, or name its encoding in {setting}.</source>
      <translation>Файл не является ни электронной таблицей, ни текстом в кодировке {encoding}. Сохраните его как CSV, XLSX или ODS либо укажите кодировку в параметре {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/decoding.py" />
      <source>ENCODING: {encoding}, by its byte-order mark.</source>
      <translation>ENCODING: {encoding}, по метке порядка байтов.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/decoding.py" />
      <source>Line {line} is not UTF-8; such letters are read as Windows-1252. If names look wrong, set {setting}.</source>
      <translation>Строка {line} не в UTF-8; такие буквы прочитаны как Windows-1252. Если названия искажены, задайте параметр {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/decoding.py" />
      <source>“{value}” looks like another script read as Windows-1252. Set {setting}: windows-1251 for Russian, windows-1256 for Arabic.</source>
      <translation>«{value}» похоже на текст в другой письменности, прочитанный как Windows-1252. Задайте параметр {setting}: windows-1251 для русского языка, windows-1256 для арабского.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/delimited.py" />
      <source>Separator of a text file</source>
      <translation>Разделитель в текстовом файле</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/delimited.py" />
      <source>As the file shows</source>
      <translation>Определить по файлу</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/delimited.py" />
      <source>Tab</source>
      <translation>Табуляция</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/delimited.py" />
      <source>Semicolon</source>
      <translation>Точка с запятой</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/delimited.py" />
      <source>Vertical bar</source>
      <translation>Вертикальная черта</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/delimited.py" />
      <source>Comma</source>
      <translation>Запятая</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/delimited.py" />
      <source>Arabic comma</source>
      <translation>Арабская запятая</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/delimited.py" />
      <source>Two or more spaces</source>
      <translation>Два пробела и более</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/delimited.py" />
      <source>Any spaces</source>
      <translation>Любое число пробелов</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/delimited.py" />
      <source>None: columns of fixed width</source>
      <translation>Нет: столбцы фиксированной ширины</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/header_row.py" />
      <source>Line of the header (0: none)</source>
      <translation>Строка заголовка (0 — нет)</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/header_row.py" />
      <source>Line</source>
      <translation>Строка</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/header_row.py" />
      <source>Empty: it is found. Lines above it are skipped.</source>
      <translation>Если не задана, определяется автоматически. Строки выше неё пропускаются.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/header_row.py" />
      <source>“{file}” holds no stations. Choose another file.</source>
      <translation>В файле «{file}» нет станций. Выберите другой файл.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/header_row.py" />
      <source>“{file}” has more than {most} columns, the limit. Check {setting}.</source>
      <translation>Число столбцов в файле «{file}» превышает предел ({most}). Проверьте параметр {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/header_row.py" />
      <source>These headers appear twice: {columns}. The first of each is used.</source>
      <translation>Эти заголовки повторяются: {columns}. Используется первый из одноимённых столбцов.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/header_row.py" />
      <source>The list is read as LWPC's: kHz, kW and longitudes that count westwards.</source>
      <translation>Список прочитан в формате LWPC: кГц, кВт, долгота отсчитывается к западу.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/header_row.py" />
      <source>The list is read as Canada's: kHz, watts and longitudes that count westwards.</source>
      <translation>Список прочитан как канадский: кГц, ватты и долготы, отсчитываемые к западу.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/header_row.py" />
      <source>Its number of cells is {count}, not {expected}. Fill every cell, and put quotes round a value that holds the separator.</source>
      <translation>Ячеек в ней {count}, а должно быть {expected}. Заполните все ячейки, а значения, содержащие разделитель, заключите в кавычки.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/header_row.py" />
      <source>The list is read as the FCC's AM Query.</source>
      <translation>Список прочитан в формате FCC AM Query.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/header_row.py" />
      <source>the number of a line that is not blank</source>
      <translation>номер непустой строки</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/header_row.py" />
      <source>The list has no header; its columns are field_1, field_2 and so on.</source>
      <translation>В списке нет заголовка; столбцы названы field_1, field_2 и т. д.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/header_row.py" />
      <source>Line {line} is above the header and is skipped: {text}</source>
      <translation>Строка {line} стоит выше заголовка и пропущена: {text}</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/header_row.py" />
      <source>{count} lines with numbers are above the header and are skipped. The first is line {line}: {text}</source>
      <translation>Строки с числами выше заголовка пропущены, всего их {count}. Первая — строка {line}: {text}</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/header_row.py" />
      <source>These lines have too few cells; the last are taken to be empty: {lines}.</source>
      <translation>В этих строках не хватает ячеек; последние считаются пустыми: {lines}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/hfcc.py" />
      <source>“{member}” in “{file}” cannot be read: {reason}. Fetch the ZIP again.</source>
      <translation>Не удаётся прочитать «{member}» в «{file}»: {reason}. Загрузите ZIP-архив заново.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/hfcc.py" />
      <source>“{file}” holds {count} schedules in the HFCC's format, not one. Unpack it, and choose the list.</source>
      <translation>Расписаний в формате HFCC в «{file}»: {count}, а нужно одно. Распакуйте архив и выберите список.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/hfcc.py" />
      <source>“{file}” is a schedule in the HFCC's format, which needs its table {table} beside it. Choose the season's whole ZIP.</source>
      <translation>«{file}» — расписание в формате HFCC, рядом с которым нужна его таблица {table}. Выберите весь ZIP-архив сезона.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/hfcc.py" />
      <source>The list is read as the HFCC's. “tx_bearing_deg” is its azimuth less the slew, and in “days” 1 is Sunday.</source>
      <translation>Список читается в формате HFCC. «tx_bearing_deg» — его азимут за вычетом поворота луча, а в «days» 1 означает воскресенье.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/hfcc.py" />
      <source>Places {first} to {last} hold “{value}”, which the HFCC's format does not allow.</source>
      <translation>В позициях с {first} по {last} стоит «{value}», что формат HFCC не допускает.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/hfcc.py" />
      <source>It names a band, {band} MHz, and no frequency.</source>
      <translation>Указан диапазон {band} МГц, а не частота.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/hfcc.py" />
      <source>{table} has no position for the site “{site}”.</source>
      <translation>В {table} нет координат пункта «{site}».</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/hfcc.py" />
      <source>{table} does not define the antennas {codes}. An isotropic one (ND) stands in for them in these lines: {lines}.</source>
      <translation>В {table} не определены антенны {codes}. Их заменяет изотропная (ND) в строках: {lines}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/listing.py" />
      <source>line {line} of “{file}”</source>
      <translation>строка {line} файла «{file}»</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/listing.py" />
      <source>Its header, or its number from 1. Only needed if the column is not found.</source>
      <translation>Заголовок столбца или его номер, начиная с 1. Нужен, только если столбец не найден.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/named_records.py" />
      <source>“{file}” cannot be read: {reason} Save it again from its program, as UTF-8.</source>
      <translation>Не удаётся прочитать «{file}»: {reason} Сохраните файл заново в его программе, в кодировке UTF-8.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/named_records.py" />
      <source>“{file}” is JSON, but not one list of records. Save the stations as CSV.</source>
      <translation>«{file}» — это JSON, но не один список записей. Сохраните станции в CSV.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/opening.py" />
      <source>{setting} is empty. Choose a file.</source>
      <translation>Параметр {setting} не задан. Выберите файл.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/opening.py" />
      <source>{setting}: “{path}” cannot be read: {reason}. Choose another file.</source>
      <translation>{setting}: не удаётся прочитать «{path}»: {reason}. Выберите другой файл.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/opening.py" />
      <source>“{file}” is a damaged or incomplete archive. Fetch it again.</source>
      <translation>«{file}» — повреждённый или неполный архив. Получите его заново.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/opening.py" />
      <source>{setting}: “{path}” is larger than {most} MB, the limit. Split it.</source>
      <translation>{setting}: размер «{path}» превышает предел в {most} МБ. Разделите файл.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/opening.py" />
      <source>“{file}” is {kind}, which this tool does not read. {remedy}</source>
      <translation>«{file}» — файл {kind}, этот инструмент его не читает. {remedy}</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/opening.py" />
      <source>Add a layer to QGIS as it is; save anything else as CSV.</source>
      <translation>Слой добавьте в QGIS как есть; всё прочее сохраните в CSV.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/placemarks.py" />
      <source>“{file}” holds no points. {reason} Choose a file of placemarks or waypoints.</source>
      <translation>В «{file}» нет точек. {reason} Выберите файл с метками или путевыми точками.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/placemarks.py" />
      <source>It is not a point.</source>
      <translation>Это не точка.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/published.py" />
      <source>The list is read as Aoki's: kHz, kW and UTC.</source>
      <translation>Список прочитан как список Aoki: кГц, кВт и UTC.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/records.py" />
      <source>The list has more than {most} rows, the limit. Split it.</source>
      <translation>Число строк в списке превышает предел ({most}). Разделите список.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/spreadsheet.py" />
      <source>Sheet of a workbook</source>
      <translation>Лист книги</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/spreadsheet.py" />
      <source>Its name or number. Empty: the first sheet with positions.</source>
      <translation>Его имя или номер. Если не задан: первый лист с координатами.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/spreadsheet.py" />
      <source>“{file}” cannot be opened as a spreadsheet. Unpack it if it is an archive, or save it as CSV, XLSX or ODS without a password.</source>
      <translation>Не удаётся открыть «{file}» как электронную таблицу. Если это архив, распакуйте его; иначе сохраните файл как CSV, XLSX или ODS без пароля.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/spreadsheet.py" />
      <source>These sheets are not read: {sheets}. Choose one in {setting}.</source>
      <translation>Эти листы не прочитаны: {sheets}. Выбрать лист можно в параметре {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/grounds/m3.py" />
      <source>“{file}”: {count} segments of the FCC's map, in cells of {size}°.</source>
      <translation>«{file}»: отрезков карты FCC — {count}, ячейки по {size}°.</translation>
    </message>
    <message>
      <location filename="../engine/lists/grounds/m3.py" />
      <source>At {faults} of {count} places, two neighbouring borders disagree about the ground between them; the western one holds. Look for streaks along the parallels.</source>
      <translation>В {faults} из {count} мест две соседние границы расходятся в значении почвы между ними; принята западная. Проверьте, нет ли полос вдоль параллелей.</translation>
    </message>
    <message>
      <location filename="../engine/lists/grounds/m3.py" />
      <source>These values are codes, not conductivities: {values}. Their zones are left to BACKGROUND, which is sea unless you change it.</source>
      <translation>Эти значения — коды, а не проводимости: {values}. Для их зон действует BACKGROUND, то есть море, если вы его не измените.</translation>
    </message>
    <message>
      <location filename="../engine/lists/grounds/m3.py" />
      <source>The ground would have {columns} × {rows} cells; the limit is {most}. Use larger cells (CELL_DEG), or clip the map to the area that you need.</source>
      <translation>Карта почв имела бы {columns} × {rows} ячеек; предел — {most}. Укрупните ячейки (CELL_DEG) или обрежьте карту до нужной области.</translation>
    </message>
    <message>
      <location filename="../engine/lists/grounds/m3.py" />
      <source>Line {line} of “{file}” is not what its tile's first line announces: “{text}”. Download the file again from the FCC.</source>
      <translation>Строка {line} файла «{file}» не соответствует первой строке своего блока: «{text}». Загрузите файл с сайта FCC заново.</translation>
    </message>
    <message>
      <location filename="../engine/lists/grounds/m3.py" />
      <source>“{file}” lacks its last line, 9998, so it may have been cut short.</source>
      <translation>В «{file}» нет последней строки 9998: возможно, файл оборван.</translation>
    </message>
    <message>
      <location filename="../engine/lists/grounds/m3.py" />
      <source>Cannot read “{path}”: {reason}.</source>
      <translation>Не удаётся прочитать «{path}»: {reason}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/grounds/m3.py" />
      <source>“{file}” is not laid out as the FCC's m3.seq and m3hw.seq are. Its r2.seq cannot be read, since it is not known which side of a border each value belongs to. Use m3.seq, or a raster.</source>
      <translation>Файл «{file}» устроен не так, как файлы FCC m3.seq и m3hw.seq. Файл r2.seq прочитать нельзя: неизвестно, к какой стороне границы относится каждое значение. Используйте m3.seq или растр.</translation>
    </message>
    <message>
      <location filename="../engine/lists/grounds/raster.py" />
      <source>CELL_DEG: each cell is the median of {count} × {count} pixels.</source>
      <translation>CELL_DEG: каждая ячейка — медиана {count} × {count} пикселей.</translation>
    </message>
    <message>
      <location filename="../engine/lists/grounds/raster.py" />
      <source>CELL_DEG has no effect: the raster's own cells, of {size}°, are kept.</source>
      <translation>CELL_DEG не действует: сохранены собственные ячейки растра, по {size}°.</translation>
    </message>
    <message>
      <location filename="../engine/lists/grounds/raster.py" />
      <source>“{layer}” holds no values: all is no-data.</source>
      <translation>В «{layer}» нет значений: везде «нет данных».</translation>
    </message>
    <message>
      <location filename="../engine/lists/grounds/raster.py" />
      <source>Cells that hold 0 are left to the background.</source>
      <translation>Для ячеек со значением 0 используется фоновая почва.</translation>
    </message>
    <message>
      <location filename="../engine/lists/grounds/raster.py" />
      <source>These are the classes of the FCC's map, whose land has a permittivity of 15.</source>
      <translation>Это классы карты FCC, где диэлектрическая проницаемость суши равна 15.</translation>
    </message>
    <message>
      <location filename="../engine/lists/grounds/raster.py" />
      <source>“{layer}” says that it is in {stated}, but it is read in {typed}, as UNIT says.</source>
      <translation>В «{layer}» указана единица {stated}, но слой читается в {typed}, как задано в UNIT.</translation>
    </message>
    <message>
      <location filename="../engine/lists/grounds/raster.py" />
      <source>“{layer}” does not say whether its values, {low} to {high}, are in S/m, mS/m or log₁₀ S/m. Choose the unit in UNIT. If they are classes of land cover, give each a ground in GROUND_CLASSES.</source>
      <translation>В «{layer}» не указано, в чём даны значения от {low} до {high}: в См/м, мСм/м или log₁₀ См/м. Выберите единицу в UNIT. Если это классы земного покрова, задайте почву для каждого в GROUND_CLASSES.</translation>
    </message>
    <message>
      <location filename="../engine/lists/grounds/raster.py" />
      <source>UNIT: “{layer}” holds {low} to {high} {unit}.</source>
      <translation>UNIT: «{layer}» содержит от {low} до {high} {unit}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/grounds/raster.py" />
      <source>“{layer}” holds {value} in row {row}, column {column}. {problem} Check UNIT and the band; if that value marks a gap, make it the layer's no-data value.</source>
      <translation>«{layer}» содержит {value} в строке {row}, столбце {column}. {problem} Проверьте UNIT и канал; если это значение обозначает пропуск, сделайте его значением «нет данных» слоя.</translation>
    </message>
    <message>
      <location filename="../engine/lists/grounds/raster.py" />
      <source>The values are continuous, and are rounded to ten classes in each decade.</source>
      <translation>Значения непрерывны и округлены до десяти классов на декаду.</translation>
    </message>
    <message>
      <location filename="../engine/lists/satellites/elements.py" />
      <source>{count} sets of elements repeat a satellite; only its newest is used.</source>
      <translation>Наборов элементов, повторяющих спутник: {count}; используется только самый новый.</translation>
    </message>
    <message>
      <location filename="../engine/lists/satellites/elements.py" />
      <source>Left out, since the orbit dips below 80 km: {features}.</source>
      <translation>Исключено, так как орбита опускается ниже 80 км: {features}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/satellites/elements.py" />
      <source>It gives {count} satellites; it must give 1 to {most}, as TLE or as OMM (CSV, JSON, XML or KVN).</source>
      <translation>Спутников в нём: {count}; должно быть от 1 до {most}, в формате TLE или OMM (CSV, JSON, XML или KVN).</translation>
    </message>
    <message>
      <location filename="../engine/lists/satellites/elements.py" />
      <source>These elements are up to {days} days older than the newest, so the phases of their satellites are doubtful: {features}. Renew them, or leave them out.</source>
      <translation>Эти элементы старше новейших на срок до {days} сут., поэтому фазы их спутников сомнительны: {features}. Обновите или исключите их.</translation>
    </message>
    <message>
      <location filename="../engine/lists/satellites/elements.py" />
      <source>The epochs of the elements span {days} days, so the satellites' phases are doubtful. Use sets of one date.</source>
      <translation>Эпохи элементов разнесены на {days} сут., поэтому фазы спутников сомнительны. Используйте наборы на одну дату.</translation>
    </message>
    <message>
      <location filename="../engine/lists/satellites/elements.py" />
      <source>line {line}</source>
      <translation>строка {line}</translation>
    </message>
    <message>
      <location filename="../engine/lists/satellites/elements.py" />
      <source>At {place} the two lines of a TLE are damaged, or one is missing.</source>
      <translation>{place}: две строки TLE повреждены или одной из них нет.</translation>
    </message>
    <message>
      <location filename="../engine/lists/satellites/elements.py" />
      <source>The checksum of a TLE is wrong, so a digit may be too: {features}.</source>
      <translation>Контрольная сумма TLE неверна, поэтому может быть неверна и цифра: {features}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/satellites/footprint.py" />
      <source>A footprint's levels must all be EIRP in dBW, or all be decibels below the peak, with a minus sign. Contours of G/T or of gain in dBi are not read.</source>
      <translation>Все уровни зоны луча должны быть либо э.и.и.м. в дБВт, либо децибелами ниже максимума со знаком минус. Контуры G/T и усиления в дБи не читаются.</translation>
    </message>
    <message>
      <location filename="../engine/lists/satellites/footprint.py" />
      <source>Each place takes the strongest of the beams {beams}. {setting} chooses among them.</source>
      <translation>В каждой точке берётся сильнейший из лучей {beams}. Выбрать среди них позволяет {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/satellites/footprint.py" />
      <source>The footprint was drawn for a satellite at {lon}° east, but serves {features}.</source>
      <translation>Зона луча построена для спутника в позиции {lon}° в. д., а применяется к: {features}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/satellites/footprint.py" />
      <source>The footprint has no polygon for {feature}, so it gives no signal.</source>
      <translation>{feature}: в зоне луча нет полигона для этого спутника, поэтому сигнала от него нет.</translation>
    </message>
    <message>
      <location filename="../engine/lists/satellites/footprint.py" />
      <source>The footprint has no levels. Type {setting}, or give the footprint or the satellites a column “eirp_dbw”.</source>
      <translation>У зоны покрытия нет уровней. Введите {setting} или добавьте столбец «eirp_dbw» зоне покрытия либо спутникам.</translation>
    </message>
    <message>
      <location filename="../engine/lists/satellites/footprint.py" />
      <source>The footprint's levels are decibels below the beam's peak. Give the peak in {setting}.</source>
      <translation>Уровни зоны луча — децибелы ниже максимума луча. Задайте максимум в {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/satellites/footprint.py" />
      <source>The footprint's levels are taken from a peak of {setting}.</source>
      <translation>Уровни зоны луча отсчитываются от максимума {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/satellites/footprint.py" />
      <source>These contours are not closed, so their ends are joined: {features}.</source>
      <translation>Эти контуры не замкнуты, их концы соединены: {features}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/satellites/footprint.py" />
      <source>Taken as dips, with less signal inside than around them: {features}. If they are other beams, name the beams in a column “beam”.</source>
      <translation>Приняты за провалы, внутри которых сигнал слабее, чем вокруг: {features}. Если это другие лучи, назовите лучи в столбце «beam».</translation>
    </message>
    <message>
      <location filename="../engine/lists/satellites/gxt.py" />
      <source>{place} has {found} of its {count} entries ({key}). Is the file cut short?</source>
      <translation>{place}: записей {found} из {count} ({key}). Файл обрезан?</translation>
    </message>
    <message>
      <location filename="../engine/lists/satellites/gxt.py" />
      <source>It has no contours of a beam with emi_rcp={letter}. UPLINK chooses between E and R.</source>
      <translation>В нём нет контуров луча с emi_rcp={letter}. Выбор между E и R задаёт UPLINK.</translation>
    </message>
    <message>
      <location filename="../engine/lists/satellites/gxt.py" />
      <source>The footprint is marked as cross-polar (polar_disc=X), but is used as co-polar.</source>
      <translation>Зона луча помечена как кроссполяризационная (polar_disc=X), но используется как основная.</translation>
    </message>
    <message>
      <location filename="../engine/lists/stations/dates.py" />
      <source>A date without a year needs another such date at the other end.</source>
      <translation>Дате без года нужна такая же дата на другом конце периода.</translation>
    </message>
    <message>
      <location filename="../engine/lists/stations/dates.py" />
      <source>The last date is before the first.</source>
      <translation>Последняя дата раньше первой.</translation>
    </message>
    <message>
      <location filename="../engine/lists/stations/dates.py" />
      <source>In column “{column}” of “{layer}”, the day may come first or second. {remedy}</source>
      <translation>В столбце «{column}» слоя «{layer}» день может стоять первым или вторым. {remedy}</translation>
    </message>
    <message>
      <location filename="../engine/lists/stations/dates.py" />
      <source>Write the dates as 2026-03-29.</source>
      <translation>Запишите даты в виде 2026-03-29.</translation>
    </message>
    <message>
      <location filename="../engine/lists/stations/dates.py" />
      <source>In column “{column}” of “{layer}”, the day is taken to come first. {remedy}</source>
      <translation>В столбце «{column}» слоя «{layer}» считается, что день стоит первым. {remedy}</translation>
    </message>
    <message>
      <location filename="../engine/lists/stations/day_and_night.py" />
      <source>Column “{column}” is empty for {features}: the day's power serves at night.</source>
      <translation>Столбец «{column}» пуст для {features}: ночью взята дневная мощность.</translation>
    </message>
    <message>
      <location filename="../engine/lists/stations/day_and_night.py" />
      <source>Column “{column}” is empty for {features}: taken as off the air at night.</source>
      <translation>Столбец «{column}» пуст для {features}: принято, что ночью они не вещают.</translation>
    </message>
    <message>
      <location filename="../engine/lists/stations/day_and_night.py" />
      <source>Column “{night}” is read as the same kind of power as “{day}”, though its name says otherwise. Give both as one kind, or the night's levels are wrong.</source>
      <translation>Столбец «{night}» читается как мощность того же вида, что и «{day}», хотя его название говорит об ином. Приведите оба к одному виду, иначе ночные уровни будут неверны.</translation>
    </message>
    <message>
      <location filename="../engine/lists/stations/directional.py" />
      <source>Column “{column}” marks {count} antennas as directional (“{value}”), but they have no pattern: {features}. They are mapped as omnidirectional unless you add a column “pattern_db” or “towers”.</source>
      <translation>В столбце «{column}» антенны ({count}) отмечены как направленные («{value}»), но диаграмм у них нет: {features}. Они считаются ненаправленными, пока вы не добавите столбец «pattern_db» или «towers».</translation>
    </message>
    <message>
      <location filename="../engine/lists/stations/schedule_columns.py" />
      <source>Time on the air</source>
      <translation>Время в эфире</translation>
    </message>
    <message>
      <location filename="../engine/lists/stations/schedule_columns.py" />
      <source>Start time (UTC)</source>
      <translation>Время начала (UTC)</translation>
    </message>
    <message>
      <location filename="../engine/lists/stations/schedule_columns.py" />
      <source>Stop time (UTC)</source>
      <translation>Время окончания (UTC)</translation>
    </message>
    <message>
      <location filename="../engine/lists/stations/schedule_columns.py" />
      <source>First date</source>
      <translation>Первая дата</translation>
    </message>
    <message>
      <location filename="../engine/lists/stations/schedule_columns.py" />
      <source>Last date</source>
      <translation>Последняя дата</translation>
    </message>
    <message>
      <location filename="../engine/lists/stations/schedule_columns.py" />
      <source>Correct the value, or leave the column out with IGNORE={column} in {setting}.</source>
      <translation>Исправьте значение или исключите столбец, указав IGNORE={column} в {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/stations/schedule_columns.py" />
      <source>“{value}” is no time or date such as {example}.</source>
      <translation>«{value}» — не время и не дата вида {example}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/stations/schedules.py" />
      <source>Column “{column}” holds no digits from 1 to 7, so every day counts: {features}.</source>
      <translation>В столбце «{column}» не цифры от 1 до 7, поэтому учитываются все дни: {features}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/stations/schedules.py" />
      <source>The {rows} rows of “{layer}” are {masts} masts: {repeats} repeat another's place and frequency. Where fields are added, only a mast's strongest row counts.</source>
      <translation>Строки слоя «{layer}» ({rows}) — это мачты ({masts}): {repeats} повторяют место и частоту другой строки. При сложении полей учитывается только самая сильная строка мачты.</translation>
    </message>
    <message>
      <location filename="../engine/lists/stations/schedules.py" />
      <source>No hour is given, so every row of “{layer}” counts, whatever its times.</source>
      <translation>Час не задан, поэтому учтены все строки слоя «{layer}», независимо от их времени.</translation>
    </message>
    <message>
      <location filename="../engine/lists/stations/schedules.py" />
      <source>{count} rows are left out: their transmitter is off the air then.</source>
      <translation>Пропущено строк: {count}; их передатчик в это время не вещает.</translation>
    </message>
    <message>
      <location filename="../engine/lists/stations/schedules.py" />
      <source>By its times and dates, no row of “{layer}” is on the air in the hours and months that were asked for. Change HOUR_UTC or MONTH.</source>
      <translation>Судя по времени и датам, ни одна строка слоя «{layer}» не вещает в заданные часы и месяцы. Измените HOUR_UTC или MONTH.</translation>
    </message>
    <message>
      <location filename="../engine/lists/stations/schedules.py" />
      <source>Its dates must also lie in YEAR.</source>
      <translation>Его даты также должны приходиться на YEAR.</translation>
    </message>
    <message>
      <location filename="../engine/lists/stations/spans.py" />
      <source>A start needs a stop, and a stop a start.</source>
      <translation>Для начала нужен конец, а для конца — начало.</translation>
    </message>
    <message>
      <location filename="../engine/lists/stations/spans.py" />
      <source>The times in column “{column}” of “{layer}” are read as UTC.</source>
      <translation>Время в столбце «{column}» слоя «{layer}» прочитано как UTC.</translation>
    </message>
    <message>
      <location filename="../engine/lists/stations/spans.py" />
      <source>Column “{column}” of “{layer}” has no time after 12:59. QGIS drops the PM of a GeoJSON's times; if the file has any, bring it in with the tool “Import transmitters”.</source>
      <translation>В столбце «{column}» слоя «{layer}» нет времени позже 12:59. QGIS отбрасывает PM во времени из GeoJSON; если в файле оно есть, загрузите его инструментом «Импорт передатчиков».</translation>
    </message>
    <message>
      <location filename="../engine/lists/stations/spans.py" />
      <source>Of column “{column}” of “{layer}”, only the time of day is used. To limit the months, add the columns “start_date” and “stop_date”.</source>
      <translation>Из столбца «{column}» слоя «{layer}» берётся только время суток. Чтобы ограничить месяцы, добавьте столбцы «start_date» и «stop_date».</translation>
    </message>
    <message>
      <location filename="../engine/lists/stations/squares.py" />
      <source>Column “{column}”: “{value}” is no grid reference or locator.</source>
      <translation>Столбец «{column}»: «{value}» — не ссылка на координатную сетку и не локатор.</translation>
    </message>
    <message>
      <location filename="../engine/lists/stations/squares.py" />
      <source>A locator of four characters may be 100 km off, as in these lines: {lines}.</source>
      <translation>Локатор из четырёх знаков может ошибаться на 100 км, как в строках: {lines}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/tables.py" />
      <source>feature {id} of “{layer}”</source>
      <translation>объект {id} слоя «{layer}»</translation>
    </message>
    <message>
      <location filename="../engine/maps/bands.py" />
      <source>local noon</source>
      <translation>местный полдень</translation>
    </message>
    <message>
      <location filename="../engine/maps/bands.py" />
      <source>reference time of the night</source>
      <translation>эталонное время ночи</translation>
    </message>
    <message>
      <location filename="../engine/maps/cluster.py" />
      <source>it does not answer ({reason})</source>
      <translation>он не отвечает ({reason})</translation>
    </message>
    <message>
      <location filename="../engine/maps/cluster.py" />
      <source>{package} {theirs} there and {own} here</source>
      <translation>{package} {theirs} там и {own} здесь</translation>
    </message>
    <message>
      <location filename="../engine/maps/cluster.py" />
      <source>The cluster has other versions than this computer: {differences}.</source>
      <translation>Версии на кластере отличаются от версий на этом компьютере: {differences}.</translation>
    </message>
    <message>
      <location filename="../engine/maps/cluster.py" />
      <source>it has no workers</source>
      <translation>у него нет рабочих узлов</translation>
    </message>
    <message>
      <location filename="../engine/maps/cluster.py" />
      <source>the connection was lost</source>
      <translation>соединение потеряно</translation>
    </message>
    <message>
      <location filename="../engine/maps/cluster.py" />
      <source>The Dask scheduler “{address}” cannot be used: {reason}. Start it and its workers, or empty DASK_SCHEDULER to compute on this computer.</source>
      <translation>Невозможно использовать планировщик Dask «{address}»: {reason}. Запустите его и рабочие узлы или очистите DASK_SCHEDULER, чтобы считать на этом компьютере.</translation>
    </message>
    <message>
      <location filename="../engine/maps/cluster.py" />
      <source>To match this computer, run this on each machine, in RadioReach's folder, and start cluster/bin/dask:
{command}</source>
      <translation>Чтобы версии совпали, выполните это на каждой машине в папке RadioReach и запустите cluster/bin/dask:
{command}</translation>
    </message>
    <message>
      <location filename="../engine/maps/cluster.py" />
      <source>The cluster needs radioreach {version} throughout, and these have another version or none: {where}. Install this version there with pip.</source>
      <translation>На всех узлах кластера нужен radioreach {version}, а здесь версия другая или его нет: {where}. Установите там эту версию с помощью pip.</translation>
    </message>
    <message>
      <location filename="../engine/maps/dem.py" />
      <source>The DEM “{layer}” has a height of {height} m, above any mountain. If it is in feet, say so in DEM_UNIT. If that value marks a void, make it the layer's no-data value.</source>
      <translation>В ЦМР «{layer}» есть высота {height} м — выше любой горы. Если высоты в футах, укажите это в DEM_UNIT. Если это значение обозначает пропуск, сделайте его значением «нет данных» слоя.</translation>
    </message>
    <message>
      <location filename="../engine/maps/geotiff.py" />
      <source>Cannot read the raster “{path}”: {reason}. Choose a raster file.</source>
      <translation>Не удаётся прочитать растр «{path}»: {reason}. Выберите растровый файл.</translation>
    </message>
    <message>
      <location filename="../engine/maps/grid.py" />
      <source>The map's CRS does not reach this area. Choose another CRS.</source>
      <translation>Система координат карты не распространяется на эту область. Выберите другую.</translation>
    </message>
    <message>
      <location filename="../engine/maps/grid.py" />
      <source>EXTENT is read as degrees, and {value} is no longitude or latitude. If it is in metres, name its CRS after the numbers, as in “… [EPSG:32631]”, or set CRS.</source>
      <translation>EXTENT читается в градусах, а {value} — не долгота и не широта. Если он задан в метрах, укажите после чисел систему координат, например «… [EPSG:32631]», или задайте CRS.</translation>
    </message>
    <message>
      <location filename="../engine/maps/grid.py" />
      <source>PIXEL_SIZE must be a number above 0, or empty.</source>
      <translation>PIXEL_SIZE должен быть числом больше 0 или пустым.</translation>
    </message>
    <message>
      <location filename="../engine/maps/grid.py" />
      <source>PIXEL_SIZE {size} gives a map of {columns} × {rows} pixels; it must have between 1 and {most}. The size is in the unit of the map's CRS, here “{unit}”: was it meant in metres but read as degrees, or the reverse? Try {suggestion}, leave it empty, or change CRS or EXTENT.</source>
      <translation>При PIXEL_SIZE {size} размер карты в пикселях — {columns} × {rows}, а их должно быть от 1 до {most}. Размер задаётся в единицах системы координат карты, здесь это «{unit}»: не прочитаны ли метры как градусы или наоборот? Попробуйте {suggestion}, оставьте параметр пустым либо измените CRS или EXTENT.</translation>
    </message>
    <message>
      <location filename="../engine/maps/grid.py" />
      <source>PIXEL_SIZE {size} is read as degrees, the unit of the map's CRS, and may be 90 at most. Try {suggestion}, leave it empty, or choose a CRS in metres.</source>
      <translation>PIXEL_SIZE {size} читается в градусах, единицах системы координат карты, и не может превышать 90. Попробуйте {suggestion}, оставьте поле пустым или выберите систему координат в метрах.</translation>
    </message>
    <message>
      <location filename="../engine/maps/raster.py" />
      <source>More than {most} pixels of “{path}” would go to the cluster. Resample it, or run on this computer.</source>
      <translation>Число пикселей «{path}», передаваемых в кластер, превысило бы {most}. Уменьшите разрешение растра или выполните расчёт на этом компьютере.</translation>
    </message>
    <message>
      <location filename="../engine/maps/raster.py" />
      <source>In the raster “{path}”: {problem} Check its unit and its nodata value.</source>
      <translation>В растре «{path}»: {problem} Проверьте его единицу измерения и значение «нет данных».</translation>
    </message>
    <message>
      <location filename="../engine/maps/runner.py" />
      <source>A raster would have {bands} bands; the limit is {most}. Combine the transmitters, or ask for fewer months, hours or frequencies.</source>
      <translation>Число каналов растра составило бы {bands}; предел — {most}. Объедините передатчики или уменьшите число месяцев, часов или частот.</translation>
    </message>
    <message>
      <location filename="../engine/maps/runner.py" />
      <source>The outputs would have {bands} bands of {columns} × {rows} pixels; the limit is {most} values. Use a larger PIXEL_SIZE, or ask for fewer bands or outputs.</source>
      <translation>Число каналов в результатах составило бы {bands} при размере {columns} × {rows}; предельное число значений — {most}. Увеличьте PIXEL_SIZE или уменьшите число каналов либо результатов.</translation>
    </message>
    <message>
      <location filename="../engine/maps/scales.py" />
      <source>Field strength, LF and MF</source>
      <translation>Напряжённость поля, НЧ и СЧ</translation>
    </message>
    <message>
      <location filename="../engine/maps/scales.py" />
      <source>Field strength, VLF and LF</source>
      <translation>Напряжённость поля, ОНЧ и НЧ</translation>
    </message>
    <message>
      <location filename="../engine/maps/scales.py" />
      <source>Field strength, HF</source>
      <translation>Напряжённость поля, ВЧ</translation>
    </message>
    <message>
      <location filename="../engine/maps/scales.py" />
      <source>Field strength, satellite</source>
      <translation>Напряжённость поля, спутник</translation>
    </message>
    <message>
      <location filename="../engine/maps/scales.py" />
      <source>Frequency, HF</source>
      <translation>Частота, ВЧ</translation>
    </message>
    <message>
      <location filename="../engine/maps/scales.py" />
      <source>Any quantity</source>
      <translation>Любая величина</translation>
    </message>
    <message>
      <location filename="../engine/maps/scales.py" />
      <source>dB(W/m²)</source>
      <translation>дБ(Вт/м²)</translation>
    </message>
    <message>
      <location filename="../engine/maps/stored_scales.py" />
      <source>The style “Best server” needs whole numbers from 1 to {most}. Choose another.</source>
      <translation>Для стиля «Лучший передатчик» нужны целые числа от 1 до {most}. Выберите другой.</translation>
    </message>
    <message>
      <location filename="../engine/noise/sources.py" />
      <source>Man-made noise</source>
      <translation>Промышленный шум</translation>
    </message>
    <message>
      <location filename="../engine/servicearea/areas.py" />
      <source>{label}; within {other}</source>
      <translation>{label}; в пределах: {other}</translation>
    </message>
    <message>
      <location filename="../engine/servicearea/areas.py" />
      <source>{label}; without {other}</source>
      <translation>{label}; исключено: {other}</translation>
    </message>
    <message>
      <location filename="../engine/servicearea/contour.py" />
      <source>The outline at {threshold} has more than {most} vertices. Clip the raster, or resample it to larger pixels.</source>
      <translation>Число вершин контура по уровню {threshold} превышает {most}. Обрежьте растр или увеличьте размер его пикселей.</translation>
    </message>
    <message>
      <location filename="../engine/servicearea/globe.py" />
      <source>The layer lies off the Earth. Its CRS may be wrong: check it.</source>
      <translation>Слой находится вне Земли. Возможно, его система координат неверна: проверьте её.</translation>
    </message>
    <message>
      <location filename="../engine/shell/arguments.py" />
      <source>Show the whole log.</source>
      <translation>Показать весь журнал.</translation>
    </message>
    <message>
      <location filename="../engine/shell/arguments.py" />
      <source>Outputs</source>
      <translation>Результаты</translation>
    </message>
    <message>
      <location filename="../engine/shell/arguments.py" />
      <source>{option} is given twice. Write a list with commas, as in 1,7.</source>
      <translation>{option} указан дважды. Запишите список через запятую, например 1,7.</translation>
    </message>
    <message>
      <location filename="../engine/shell/arguments.py" />
      <source>Default: {value}.</source>
      <translation>По умолчанию: {value}.</translation>
    </message>
    <message>
      <location filename="../engine/shell/terminal.py" />
      <source>Warning: {text}</source>
      <translation>Предупреждение: {text}</translation>
    </message>
    <message>
      <location filename="../engine/standalone/host.py" />
      <source>{setting} needs the name of a file.</source>
      <translation>Для {setting} нужно имя файла.</translation>
    </message>
    <message>
      <location filename="../engine/standalone/host.py" />
      <source>“{path}” is the style of an earlier result, and its legend may not fit this one. Delete it, or apply a style in QGIS.</source>
      <translation>«{path}» — стиль прежнего результата, и его легенда может не подойти к новому. Удалите его или примените стиль в QGIS.</translation>
    </message>
    <message>
      <location filename="../engine/standalone/keywords.py" />
      <source>“{name}” is no keyword of this function. The nearest are: {nearest}.</source>
      <translation>У этой функции нет аргумента «{name}». Ближайшие: {nearest}.</translation>
    </message>
    <message>
      <location filename="../engine/standalone/keywords.py" />
      <source>{setting} holds a character that no text may hold: NUL.</source>
      <translation>{setting} содержит символ, недопустимый в тексте: NUL.</translation>
    </message>
    <message>
      <location filename="../engine/standalone/layers.py" />
      <source>{setting}: “{path}” has no layer “{layer}”. Choose one of: {layers}.</source>
      <translation>{setting}: в «{path}» нет слоя «{layer}». Выберите один из: {layers}.</translation>
    </message>
    <message>
      <location filename="../engine/standalone/layers.py" />
      <source>{setting}: only the layer “{layer}” is read, and not {others}. Name another as in {example}.</source>
      <translation>{setting}: читается только слой «{layer}», но не {others}. Другой слой указывается так: {example}.</translation>
    </message>
    <message>
      <location filename="../engine/standalone/running.py" />
      <source>A Dask scheduler needs the package distributed. Install radioreach[dask].</source>
      <translation>Для планировщика Dask нужен пакет distributed. Установите radioreach[dask].</translation>
    </message>
    <message>
      <location filename="../engine/storage/archives.py" />
      <source>it holds several rasters ({names}), so it must be unpacked first</source>
      <translation>он содержит несколько растров ({names}), поэтому его нужно сначала распаковать</translation>
    </message>
    <message>
      <location filename="../engine/storage/files.py" />
      <source>Cannot write “{path}”: the file is open, or protected. Remove its layer from QGIS and close it in other programs, or choose another name. No file was changed.</source>
      <translation>Не удаётся записать «{path}»: файл открыт или защищён. Удалите его слой из QGIS и закройте файл в других программах или выберите другое имя. Ни один файл не изменён.</translation>
    </message>
    <message>
      <location filename="../engine/storage/files.py" />
      <source>Cannot write “{path}”: {reason}. Choose a folder that exists, may be written to and has free space, and close the file in other programs. An earlier file of that name is unchanged.</source>
      <translation>Не удаётся записать «{path}»: {reason}. Выберите существующую папку, доступную для записи и со свободным местом, и закройте файл в других программах. Прежний файл с этим именем не изменён.</translation>
    </message>
    <message>
      <location filename="../engine/storage/files.py" />
      <source>The disk failed while the earlier files were being put back. They are kept in “{path}”.</source>
      <translation>При возврате прежних файлов произошёл сбой диска. Они сохранены в «{path}».</translation>
    </message>
    <message>
      <location filename="../engine/storage/ogr/with_osgeo.py" />
      <source>its format is not known</source>
      <translation>его формат неизвестен</translation>
    </message>
    <message>
      <location filename="../engine/storage/ogr/with_osgeo.py" />
      <source>it is no GeoPackage</source>
      <translation>это не GeoPackage</translation>
    </message>
    <message>
      <location filename="../engine/storage/ogr/with_pyogrio.py" />
      <source>another program has it open</source>
      <translation>он открыт в другой программе</translation>
    </message>
    <message>
      <location filename="../engine/storage/vectors.py" />
      <source>Cannot read the layer “{path}”: {reason}. Choose a vector file.</source>
      <translation>Не удаётся прочитать слой «{path}»: {reason}. Выберите векторный файл.</translation>
    </message>
    <message>
      <location filename="../engine/storage/vectors.py" />
      <source>“{file}” needs GDAL's driver {driver}, which this Python lacks. Save it in another format, such as CSV or GeoJSON.</source>
      <translation>Для «{file}» нужен драйвер GDAL {driver}, которого нет в этом Python. Сохраните файл в другом формате, например CSV или GeoJSON.</translation>
    </message>
    <message>
      <location filename="../engine/storage/vectors.py" />
      <source>This kind of file needs pyogrio or GDAL's Python package. Run “pip install pyogrio”.</source>
      <translation>Для таких файлов нужен pyogrio или пакет GDAL для Python. Выполните «pip install pyogrio».</translation>
    </message>
    <message>
      <location filename="../engine/storage/vectors.py" />
      <source>it has no layer “{layer}”</source>
      <translation>в нём нет слоя «{layer}»</translation>
    </message>
    <message>
      <location filename="../engine/terrain/caveats.py" />
      <source>The terrain's effect is that for antennas on the ground. With raised antennas it is untested.</source>
      <translation>Влияние рельефа рассчитано для антенн на земле. Для поднятых антенн оно не проверено.</translation>
    </message>
    <message>
      <location filename="../engine/terrain/caveats.py" />
      <source>DEM: {count} profiles over “{layer}”, from {low} to {high} m high.</source>
      <translation>DEM: профилей по «{layer}» — {count}, высоты от {low} до {high} м.</translation>
    </message>
    <message>
      <location filename="../engine/terrain/caveats.py" />
      <source>DEM: depths of the sea bed are read as the sea's surface, at 0 m.</source>
      <translation>DEM: глубины морского дна заменены поверхностью моря, 0 м.</translation>
    </message>
    <message>
      <location filename="../engine/terrain/caveats.py" />
      <source>The ASF is empty beyond 1500 km, and where the wave is too weak for the method: here from {distance} km on.</source>
      <translation>ASF не рассчитывается дальше 1500 км и там, где волна слишком слаба для метода: здесь — начиная с {distance} км.</translation>
    </message>
    <message>
      <location filename="../engine/terrain/caveats.py" />
      <source>The DEM “{layer}” lies outside every path, so no terrain is added. Check its extent and its CRS.</source>
      <translation>ЦМР «{layer}» лежит вне всех трасс, поэтому рельеф не учтён. Проверьте её охват и систему координат.</translation>
    </message>
    <message>
      <location filename="../engine/terrain/caveats.py" />
      <source>{share}% of the paths start outside the DEM, and are level until they reach it. The ground round the mast matters most: extend the DEM.</source>
      <translation>{share}% трасс начинаются вне ЦМР и считаются ровными, пока не дойдут до неё. Местность вокруг мачты важнее всего: расширьте ЦМР.</translation>
    </message>
    <message>
      <location filename="../engine/terrain/caveats.py" />
      <source>The DEM ends before {share}% of the paths do, the first at {distance} km. Beyond it the ground is taken as level, at its last height.</source>
      <translation>ЦМР кончается раньше, чем {share}% трасс, впервые — на {distance} км. Дальше местность считается ровной, на последней высоте.</translation>
    </message>
    <message>
      <location filename="../engine/terrain/caveats.py" />
      <source>The DEM has voids (no data) on {share}% of the paths. They are filled from the heights on either side.</source>
      <translation>На {share}% трасс в ЦМР есть пропуски (нет данных). Они заполнены по высотам с обеих сторон.</translation>
    </message>
    <message>
      <location filename="../engine/terrain/caveats.py" />
      <source>The DEM's pixels are {size} m wide, so it is too coarse to show all the terrain's effect. One of 90 m is enough.</source>
      <translation>Размер пикселей ЦМР — {size} м: она слишком груба, чтобы показать всё влияние рельефа. Достаточно 90 м.</translation>
    </message>
    <message>
      <location filename="../engine/terrain/caveats.py" />
      <source>The terrain is steeper than 0.3 on {share}% of the paths, up to a slope of {slope}. The method is for gentle slopes: expect errors of 1 to 2 dB, and of 6 dB at single points.</source>
      <translation>На {share}% трасс уклон превышает 0.3 и достигает {slope}. Метод рассчитан на пологие склоны: возможны ошибки 1–2 дБ, а в отдельных точках — 6 дБ.</translation>
    </message>
    <message>
      <location filename="../engine/terrain/caveats.py" />
      <source>A mast stands on a slope of {slope}, which affects all its paths.</source>
      <translation>Мачта стоит на склоне с уклоном {slope}, что влияет на все её трассы.</translation>
    </message>
    <message>
      <location filename="../engine/terrain/caveats.py" />
      <source>In mountains below 500 kHz the field with terrain is 1 to 2 dB too high, and at 100 kHz it is little better than that without.</source>
      <translation>В горах ниже 500 кГц поле с учётом рельефа завышено на 1–2 дБ, а на 100 кГц оно ненамного точнее, чем без рельефа.</translation>
    </message>
    <message>
      <location filename="../engine/terrain/caveats.py" />
      <source>The terrain's effect is untested below 77.5 kHz and above 3 MHz.</source>
      <translation>Влияние рельефа не проверено ниже 77.5 кГц и выше 3 МГц.</translation>
    </message>
    <message>
      <location filename="../engine/terrain/caveats.py" />
      <source>On the longest paths the terrain is averaged over steps {factor} times the usual length, which can add an error of 1 dB or more in mountains.</source>
      <translation>На самых длинных трассах рельеф усредняется с шагом в {factor} раза больше обычного, что в горах может добавить ошибку 1 дБ и более.</translation>
    </message>
    <message>
      <location filename="../engine/terrain/caveats.py" />
      <source>The terrain is followed to 1500 km at most, and only until the wave is too weak for the method: here from {distance} km on. Beyond that its last effect is carried on.</source>
      <translation>Рельеф учитывается не дальше 1500 км и лишь пока волна не станет слишком слабой для метода: здесь — начиная с {distance} км. Дальше сохраняется его последнее влияние.</translation>
    </message>
    <message>
      <location filename="../engine/terrain/effects.py" />
      <source>Terrain and phase are computed for vertical polarisation only. Leave out DEM, ASF and PHASE, or the stations whose POLARISATION is horizontal.</source>
      <translation>Рельеф и фаза рассчитываются только для вертикальной поляризации. Уберите DEM, ASF и PHASE или станции с горизонтальной POLARISATION.</translation>
    </message>
    <message>
      <location filename="../engine/terrain/mapper.py" />
      <source>Additional secondary factor</source>
      <translation>Дополнительная вторичная поправка</translation>
    </message>
    <message>
      <location filename="../engine/terrain/mapper.py" />
      <source>µs</source>
      <translation>мкс</translation>
    </message>
  </context>
</TS>
