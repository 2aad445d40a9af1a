<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ar" sourcelanguage="en">
  <context>
    <name>RadioReach</name>
    <message>
      <location filename="../algorithms/adapter/definitions.py" />
      <source>Allowed: {range}.</source>
      <translation>المسموح: {range}.</translation>
    </message>
    <message>
      <location filename="../algorithms/adapter/definitions.py" />
      <source>All files</source>
      <translation>كل الملفات</translation>
    </message>
    <message>
      <location filename="../algorithms/adapter/dialog.py" />
      <source>Match columns…</source>
      <translation>مطابقة الأعمدة…</translation>
    </message>
    <message>
      <location filename="../algorithms/adapter/match_columns.py" />
      <source>Layer</source>
      <translation>الطبقة</translation>
    </message>
    <message>
      <location filename="../algorithms/adapter/match_columns.py" />
      <source>Cannot be read</source>
      <translation>تتعذّر قراءته</translation>
    </message>
    <message>
      <location filename="../algorithms/adapter/match_columns.py" />
      <source>Choose a layer first.</source>
      <translation>اختر طبقة أولاً.</translation>
    </message>
    <message>
      <location filename="../algorithms/adapter/match_columns.py" />
      <source>As its header says</source>
      <translation>كما يقول عنوانه</translation>
    </message>
    <message>
      <location filename="../algorithms/adapter/match_columns.py" />
      <source>Ignored</source>
      <translation>مُتجاهَل</translation>
    </message>
    <message>
      <location filename="../algorithms/adapter/options.py" />
      <source>Correct it in Settings ▸ Options ▸ Processing ▸ Providers ▸ RadioReach.</source>
      <translation>صحّحه في الإعدادات ▸ الخيارات ▸ المعالجة ▸ المزوّدون ▸ RadioReach.</translation>
    </message>
    <message>
      <location filename="../algorithms/adapter/packages.py" />
      <source>The Python package {package} {version} is too old or damaged: {oldest} or later is needed. Update QGIS, or update the package and restart QGIS:
{command}</source>
      <translation>حزمة Python ‏{package} {version} قديمة جداً أو تالفة: يلزم الإصدار {oldest} أو أحدث. حدّث QGIS، أو حدّث الحزمة وأعد تشغيل QGIS:
{command}</translation>
    </message>
    <message>
      <location filename="../algorithms/adapter/packages.py" />
      <source>This needs the Python package {package}, which is not installed. Install it, then restart QGIS:
{command}</source>
      <translation>يتطلب هذا حزمة Python المسماة {package}، وهي غير مثبّتة. ثبّتها ثم أعد تشغيل QGIS:
{command}</translation>
    </message>
    <message>
      <location filename="../algorithms/adapter/tool.py" />
      <source>Its page in the manual</source>
      <translation>صفحتها في الدليل</translation>
    </message>
    <message>
      <location filename="../algorithms/adapter/tool.py" />
      <source>Cancelled. No file was written or changed.</source>
      <translation>أُلغيت العملية. لم يُكتب أي ملف ولم يُغيَّر.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/coastline.py" />
      <source>QGIS's coastline</source>
      <translation>خط الساحل في QGIS</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/loaded.py" />
      <source>The run would replace the file of {layers}, which is being edited. Stop editing, or choose another name. No file was changed.</source>
      <translation>سيستبدل التشغيل ملف {layers} وهو قيد التحرير. أوقف التحرير أو اختر اسماً آخر. لم يتغير أي ملف.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/loaded.py" />
      <source>Before {time}</source>
      <translation>قبل ‪{time}‬</translation>
    </message>
    <message>
      <location filename="../algorithms/menu.py" />
      <source>Make a first map…</source>
      <translation>إنشاء خريطة أولى…</translation>
    </message>
    <message>
      <location filename="../algorithms/menu.py" />
      <source>Land</source>
      <translation>اليابسة</translation>
    </message>
    <message>
      <location filename="../algorithms/menu.py" />
      <source>Coastline</source>
      <translation>خط الساحل</translation>
    </message>
    <message>
      <location filename="../algorithms/models/builder.py" />
      <source>Ready-made models</source>
      <translation>نماذج جاهزة</translation>
    </message>
    <message>
      <location filename="../algorithms/models/hf_season.py" />
      <source>Season (the HFCC's ZIP, or any list of stations)</source>
      <translation>الموسم (ملف ZIP من HFCC، أو أي قائمة محطات)</translation>
    </message>
    <message>
      <location filename="../algorithms/models/hf_season.py" />
      <source>Month</source>
      <translation>الشهر</translation>
    </message>
    <message>
      <location filename="../algorithms/models/hf_season.py" />
      <source>Hour (UTC)</source>
      <translation>الساعة (UTC)</translation>
    </message>
    <message>
      <location filename="../algorithms/models/hf_season.py" />
      <source>Reliability that counts as service (%)</source>
      <translation>الاعتمادية التي تُعدّ خدمة (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/models/hf_season.py" />
      <source>Reliability</source>
      <translation>الاعتمادية</translation>
    </message>
    <message>
      <location filename="../algorithms/models/hf_season.py" />
      <source>Transmitters</source>
      <translation>المرسلات</translation>
    </message>
    <message>
      <location filename="../algorithms/models/hf_season.py" />
      <source>Signal-to-interference ratio</source>
      <translation>نسبة الإشارة إلى التداخل</translation>
    </message>
    <message>
      <location filename="../algorithms/models/hf_season.py" />
      <source>Strongest interferer</source>
      <translation>أقوى محطة مسببة للتداخل</translation>
    </message>
    <message>
      <location filename="../algorithms/models/hf_season.py" />
      <source>Pixel size (°)</source>
      <translation>حجم البكسل (°)</translation>
    </message>
    <message>
      <location filename="../algorithms/models/hf_season.py" />
      <source>Service area</source>
      <translation>منطقة الخدمة</translation>
    </message>
    <message>
      <location filename="../algorithms/models/hf_season.py" />
      <source>Report</source>
      <translation>التقرير</translation>
    </message>
    <message>
      <location filename="../algorithms/models/hf_season.py" />
      <source>Service limited by noise and interference</source>
      <translation>الخدمة المحدودة بالضوضاء والتداخل</translation>
    </message>
    <message>
      <location filename="../algorithms/models/hf_season.py" />
      <source>A broadcast in its HF season</source>
      <translation>بث إذاعي ضمن موسم HF</translation>
    </message>
    <message>
      <location filename="../algorithms/models/hf_season.py" />
      <source>Reads a season, maps one broadcast against all that is on the air with it, outlines where it is reliable despite noise and interference, and makes a page.</source>
      <translation>يقرأ موسماً، ويرسم خريطة بث واحد مقابل كل ما يُبث معه، ويحدد أين يُعتمد عليه رغم الضوضاء والتداخل، ويُعدّ صفحة.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/recipes.py" />
      <source>Hour of the report (UTC)</source>
      <translation>ساعة التقرير (UTC)</translation>
    </message>
    <message>
      <location filename="../algorithms/models/recipes.py" />
      <source>Required XPD (dB)</source>
      <translation>تمييز XPD المطلوب (dB)</translation>
    </message>
    <message>
      <location filename="../algorithms/models/recipes.py" />
      <source>XPD</source>
      <translation>XPD</translation>
    </message>
    <message>
      <location filename="../algorithms/models/recipes.py" />
      <source>dB</source>
      <translation>dB</translation>
    </message>
    <message>
      <location filename="../algorithms/models/recipes.py" />
      <source>Empty: the whole year.</source>
      <translation>فارغ: السنة كلها.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/recipes.py" />
      <source>Field strength</source>
      <translation>شدة المجال</translation>
    </message>
    <message>
      <location filename="../algorithms/models/recipes.py" />
      <source>NAVTEX service area</source>
      <translation>منطقة خدمة NAVTEX</translation>
    </message>
    <message>
      <location filename="../algorithms/models/recipes.py" />
      <source>Field strength by day</source>
      <translation>شدة المجال نهاراً</translation>
    </message>
    <message>
      <location filename="../algorithms/models/recipes.py" />
      <source>Field strength at night</source>
      <translation>شدة المجال ليلاً</translation>
    </message>
    <message>
      <location filename="../algorithms/models/recipes.py" />
      <source>Service area by day</source>
      <translation>منطقة الخدمة نهاراً</translation>
    </message>
    <message>
      <location filename="../algorithms/models/recipes.py" />
      <source>Fading zone</source>
      <translation>منطقة الخبو</translation>
    </message>
    <message>
      <location filename="../algorithms/models/recipes.py" />
      <source>Service area free of fading</source>
      <translation>منطقة الخدمة الخالية من الخبو</translation>
    </message>
    <message>
      <location filename="../algorithms/models/recipes.py" />
      <source>Frequencies to choose from (MHz)</source>
      <translation>الترددات المراد الاختيار منها (MHz)</translation>
    </message>
    <message>
      <location filename="../algorithms/models/recipes.py" />
      <source>Best frequency</source>
      <translation>أفضل تردد</translation>
    </message>
    <message>
      <location filename="../algorithms/models/recipes.py" />
      <source>Reliability of the best frequency</source>
      <translation>اعتمادية أفضل تردد</translation>
    </message>
    <message>
      <location filename="../algorithms/models/recipes.py" />
      <source>Required C/N (dB)</source>
      <translation>نسبة C/N المطلوبة (dB)</translation>
    </message>
    <message>
      <location filename="../algorithms/models/recipes.py" />
      <source>Carrier-to-noise ratio (C/N)</source>
      <translation>نسبة الموجة الحاملة إلى الضوضاء (C/N)</translation>
    </message>
    <message>
      <location filename="../algorithms/models/recipes.py" />
      <source>Cross-polar discrimination (XPD)</source>
      <translation>تمييز الاستقطاب المتقاطع (XPD)</translation>
    </message>
    <message>
      <location filename="../algorithms/models/recipes.py" />
      <source>Where the XPD is too low</source>
      <translation>حيث يكون XPD أدنى من المطلوب</translation>
    </message>
    <message>
      <location filename="../algorithms/models/recipes.py" />
      <source>NAVTEX service area to report</source>
      <translation>منطقة خدمة NAVTEX مع تقرير</translation>
    </message>
    <message>
      <location filename="../algorithms/models/recipes.py" />
      <source>Maps the ground wave and outlines where it meets the limits of the NAVTEX preset in the noise of the worst month and hour. Puts both on a page.</source>
      <translation>يرسم خريطة الموجة الأرضية ويحدد أين تستوفي حدود إعداد NAVTEX المسبق في ضوضاء أسوأ شهر وساعة. ويضعهما على صفحة.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/recipes.py" />
      <source>MF by day and night, with the fading zone</source>
      <translation>تغطية MF نهاراً وليلاً، مع منطقة الخبو</translation>
    </message>
    <message>
      <location filename="../algorithms/models/recipes.py" />
      <source>Maps the field by day and at night. Outlines the service area by day, the fading zone (the waves within 8 dB), and the part of the day's area that is free of fading.</source>
      <translation>يرسم خريطة المجال نهاراً وليلاً. ويرسم حدود منطقة الخدمة نهاراً، ومنطقة الخبو (الفرق بين الموجتين ضمن 8 dB)، والجزء الخالي من الخبو من منطقة النهار.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/recipes.py" />
      <source>The best HF frequency through the day</source>
      <translation>أفضل تردد HF على مدار اليوم</translation>
    </message>
    <message>
      <location filename="../algorithms/models/recipes.py" />
      <source>Maps the most reliable of your frequencies, and its reliability, with a band for each hour. Makes a page of one hour. Where none reaches 10%, the map is empty.</source>
      <translation>يرسم خريطة أعلى تردداتك اعتمادية، واعتماديته، بشريط لكل ساعة. وينشئ صفحة لساعة واحدة. وحيث لا يبلغ أي تردد 10% تكون الخريطة فارغة.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/recipes.py" />
      <source>Where a satellite link meets its C/N and its XPD</source>
      <translation>حيث تستوفي وصلة ساتلية قيمتي C/N و XPD</translation>
    </message>
    <message>
      <location filename="../algorithms/models/recipes.py" />
      <source>Maps both for a percentage of time, outlines where both limits are met, and makes a page. The XPD is extended above 60° of elevation, and is met where no rain falls.</source>
      <translation>يرسم خريطتيهما لنسبة مئوية من الوقت، ويرسم حدود المنطقة التي يُستوفى فيها الحدان، وينشئ صفحة. يُوسَّع XPD إلى ما فوق زاوية ارتفاع 60°، ويُعد مستوفى حيث لا يهطل مطر.</translation>
    </message>
    <message>
      <location filename="../algorithms/page/caption.py" />
      <source>Limit of service: {limit}</source>
      <translation>حد الخدمة: {limit}</translation>
    </message>
    <message>
      <location filename="../algorithms/page/caption.py" />
      <source>Method</source>
      <translation>الطريقة</translation>
    </message>
    <message>
      <location filename="../algorithms/page/caption.py" />
      <source>Settings</source>
      <translation>الإعدادات</translation>
    </message>
    <message>
      <location filename="../algorithms/page/caption.py" />
      <source>The raster was not made by RadioReach, and records no method or settings.</source>
      <translation>لم ينشئ RadioReach هذه الطبقة النقطية، وليس فيها تسجيل لطريقة أو إعدادات.</translation>
    </message>
    <message>
      <location filename="../algorithms/page/caption.py" />
      <source>Further remarks on the input data are kept with the map's file: {count}.</source>
      <translation>ملاحظات أخرى على بيانات الدخل محفوظة مع ملف الخريطة: {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/page/caption.py" />
      <source>“{name}” (feature {id} of “{layer}”)</source>
      <translation>‏«{name}» (الميزة {id} من «{layer}»)</translation>
    </message>
    <message>
      <location filename="../algorithms/page/caption.py" />
      <source>Built-in map of land and sea</source>
      <translation>خريطة مدمجة لليابسة والبحر</translation>
    </message>
    <message>
      <location filename="../algorithms/page/caption.py" />
      <source>Each station's own</source>
      <translation>لكل محطة قيمتها</translation>
    </message>
    <message>
      <location filename="../algorithms/page/contents.py" />
      <source>The map's extent is empty. Set EXTENT again, or leave it out.</source>
      <translation>مدى الخريطة فارغ. اضبط EXTENT من جديد، أو اتركه دون تحديد.</translation>
    </message>
    <message>
      <location filename="../algorithms/page/export.py" />
      <source>the page is too large for the memory at this DPI</source>
      <translation>الصفحة أكبر من أن تسعها الذاكرة بهذه الدقة</translation>
    </message>
    <message>
      <location filename="../algorithms/page/layout.py" />
      <source>“{path}” is no layout template with a map. In QGIS's layout designer, add a map and choose Layout ▸ Save as Template.</source>
      <translation>الملف «‪{path}‬» ليس قالب تصميم فيه خريطة. في نافذة التصميم في QGIS أضف خريطة واختر «تصميم» ثم «حفظ كنموذج» (Save as Template).</translation>
    </message>
    <message>
      <location filename="../algorithms/page/layout.py" />
      <source>km</source>
      <translation>km</translation>
    </message>
    <message>
      <location filename="../algorithms/page/legend.py" />
      <source>{title}: the first {shown} of {count}</source>
      <translation>‏{title}: أول {shown} من أصل {count}</translation>
    </message>
    <message>
      <location filename="../algorithms/page/printing.py" />
      <source>The layout is “{path}”.</source>
      <translation>التصميم هو «‪{path}‬».</translation>
    </message>
    <message>
      <location filename="../algorithms/page/printing.py" />
      <source>The raster has {count} bands, and a report at most {most} pages. Switch {setting} off, or map fewer.</source>
      <translation>في الطبقة النقطية {count} نطاقاً، وللتقرير {most} صفحة على الأكثر. أوقف {setting}، أو ارسم عدداً أقل.</translation>
    </message>
    <message>
      <location filename="../algorithms/page/printing.py" />
      <source>{area} km²</source>
      <translation>{area} كم²</translation>
    </message>
    <message>
      <location filename="../algorithms/page/printing.py" />
      <source>people: {count}</source>
      <translation>السكان: {count}</translation>
    </message>
    <message>
      <location filename="../algorithms/page/settings.py" />
      <source>{setting}: a layer cannot be opened. Repair it, or leave it out.</source>
      <translation>{setting}: تعذّر فتح إحدى الطبقات. أصلحها أو استبعدها.</translation>
    </message>
    <message>
      <location filename="../algorithms/page/settings.py" />
      <source>{setting} is a PDF or a PNG: end “{path}” with .pdf or .png.</source>
      <translation>صيغة {setting} هي PDF أو PNG: اختم «‪{path}‬» بالامتداد ‪.pdf‬ أو ‪.png‬.</translation>
    </message>
    <message>
      <location filename="../algorithms/page/settings.py" />
      <source>Title</source>
      <translation>العنوان</translation>
    </message>
    <message>
      <location filename="../algorithms/page/settings.py" />
      <source>Service areas to outline</source>
      <translation>مناطق الخدمة المراد رسم حدودها</translation>
    </message>
    <message>
      <location filename="../algorithms/page/settings.py" />
      <source>The legend names them by their column label, or else by the layer's name.</source>
      <translation>يسمّيها المفتاح بحسب عمودها label، وإلا فباسم الطبقة.</translation>
    </message>
    <message>
      <location filename="../algorithms/page/settings.py" />
      <source>A page for each band</source>
      <translation>صفحة لكل نطاق</translation>
    </message>
    <message>
      <location filename="../algorithms/page/settings.py" />
      <source>For each hour or frequency, all in one frame. A PDF holds them all; PNGs are numbered.</source>
      <translation>لكل ساعة أو تردد، وكلها في إطار واحد. يضمها ملف PDF واحد، وتُرقَّم ملفات PNG.</translation>
    </message>
    <message>
      <location filename="../algorithms/page/settings.py" />
      <source>Layers to show with it</source>
      <translation>طبقات تُعرض معها</translation>
    </message>
    <message>
      <location filename="../algorithms/page/settings.py" />
      <source>Towns, roads or routes, in their own styles. A raster layer lies under the coverage.</source>
      <translation>مدن أو طرق أو مسارات، بأنماطها. توضع الطبقة النقطية تحت التغطية.</translation>
    </message>
    <message>
      <location filename="../algorithms/page/settings.py" />
      <source>Without a layer, those that the raster records.</source>
      <translation>عند غياب الطبقة: المرسلات المسجلة في الطبقة النقطية.</translation>
    </message>
    <message>
      <location filename="../algorithms/page/settings.py" />
      <source>Layout template</source>
      <translation>قالب التصميم</translation>
    </message>
    <message>
      <location filename="../algorithms/page/settings.py" />
      <source>A QGIS layout template (.qpt). The log says where the standard one is, to copy.</source>
      <translation>قالب تصميم QGIS بالامتداد ‪.qpt‬. يذكر السجل مكان القالب المعياري لتنسخه.</translation>
    </message>
    <message>
      <location filename="../algorithms/page/settings.py" />
      <source>Resolution (dpi)</source>
      <translation>الدقة (dpi)</translation>
    </message>
    <message>
      <location filename="../algorithms/page/settings.py" />
      <source>Resolution</source>
      <translation>الدقة</translation>
    </message>
    <message>
      <location filename="../algorithms/styles/attach.py" />
      <source>“{path}” is the style of an input, and is left as it is.</source>
      <translation>«‪{path}‬» نمط أحد المدخلات، فتُرك كما هو.</translation>
    </message>
    <message>
      <location filename="../algorithms/styles/vector.py" />
      <source>mS/m</source>
      <translation>mS/m</translation>
    </message>
    <message>
      <location filename="../algorithms/styles/vector.py" />
      <source>Ice</source>
      <translation>جليد</translation>
    </message>
    <message>
      <location filename="../algorithms/styles/vector.py" />
      <source>Sea</source>
      <translation>بحر</translation>
    </message>
    <message>
      <location filename="../algorithms/styles/vector.py" />
      <source>Lake</source>
      <translation>بحيرة</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/applystyle.py" />
      <source>Apply a style</source>
      <translation>تطبيق نمط</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/applystyle.py" />
      <source>It needs a raster.</source>
      <translation>تحتاج إلى طبقة نقطية.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/applystyle.py" />
      <source>Gives any raster one of RadioReach's styles, or shows another of its bands.</source>
      <translation>تعطي أي طبقة نقطية أحد أنماط RadioReach، أو تعرض شريطاً آخر من أشرطتها.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/applystyle.py" />
      <source>The pixels are not changed. A raster that RadioReach did not make has no style of its own: it gets round classes over the range of its values.</source>
      <translation>لا تتغير البكسلات. والطبقة النقطية التي لم ينشئها RadioReach ليس لها نمط خاص: فتُعطى فئات بحدود مقرّبة على نطاق قيمها.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/coveragereport.py" />
      <source>Coverage report</source>
      <translation>تقرير التغطية</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/coveragereport.py" />
      <source>Makes a PDF or PNG page of a raster, for a client.</source>
      <translation>تصنع صفحة PDF أو PNG من طبقة نقطية، لتسليمها إلى عميل.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/coveragereport.py" />
      <source>The method, the settings and the transmitters are read from the raster's metadata. The map keeps the layer's colours and CRS. The page comes from a print layout template, which you can replace with your own.</source>
      <translation>تُقرأ الطريقة والإعدادات والمرسلات من البيانات الوصفية للطبقة النقطية. وتحتفظ الخريطة بألوان الطبقة ونظام إحداثياتها. وتُبنى الصفحة من قالب تصميم طباعة يمكنك أن تضع قالبك مكانه.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/loadsamples.py" />
      <source>NAVTEX stations</source>
      <translation>محطات NAVTEX</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/loadsamples.py" />
      <source>MF transmitter</source>
      <translation>مرسل MF</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/loadsamples.py" />
      <source>HF transmitter</source>
      <translation>مرسل HF</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/loadsamples.py" />
      <source>HF net: base</source>
      <translation>شبكة HF: القاعدة</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/loadsamples.py" />
      <source>HF net: offices</source>
      <translation>شبكة HF: المكاتب</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/loadsamples.py" />
      <source>VSAT sites</source>
      <translation>مواقع VSAT</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/loadsamples.py" />
      <source>Load the sample layers</source>
      <translation>تحميل الطبقات التجريبية</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/loadsamples.py" />
      <source>It needs nothing.</source>
      <translation>لا تحتاج إلى شيء.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/loadsamples.py" />
      <source>Gives you stations to try the tools with: NAVTEX, MF, HF and VSAT.</source>
      <translation>تعطيك محطات لتجربة الأدوات: NAVTEX وMF وHF وVSAT.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/loadsamples.py" />
      <source>They are copies that you can edit. They are not for navigation or licensing.</source>
      <translation>هي نسخ يمكنك تعديلها. ولا تصلح للملاحة أو الترخيص.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/loadsamples.py" />
      <source>A sample HF season, to import: “{path}”.</source>
      <translation>موسم HF نموذجي للاستيراد: «{path}».</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/restyle.py" />
      <source>The band is in {unit}, but the style's legend is in {other}.</source>
      <translation>وحدة الشريط ‪{unit}‬، لكن وحدة مفتاح النمط ‪{other}‬.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/style_settings.py" />
      <source>Style</source>
      <translation>النمط</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/style_settings.py" />
      <source>The raster's own</source>
      <translation>نمط الطبقة النقطية نفسها</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/style_settings.py" />
      <source>Limit of service (in the raster's unit)</source>
      <translation>حد الخدمة (بوحدة الطبقة النقطية)</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/style_settings.py" />
      <source>Threshold</source>
      <translation>العتبة</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/style_settings.py" />
      <source>Lower values are transparent; for attenuation, delay and noise, higher ones.</source>
      <translation>القيم الأدنى شفافة؛ وفي التوهين والتأخر والضوضاء تكون الأعلى هي الشفافة.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/style_settings.py" />
      <source>Save the style beside the file</source>
      <translation>حفظ النمط بجانب الملف</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/style_settings.py" />
      <source>The file then opens with it. A style of your own there is kept as .qml.bak.</source>
      <translation>يُفتح الملف به بعد ذلك. وإن كان لك نمط هناك احتُفظ به بالامتداد ‪.qml.bak‬.</translation>
    </message>
    <message>
      <location filename="../algorithms/tools/style_settings.py" />
      <source>Styled raster</source>
      <translation>الطبقة النقطية بعد تطبيق النمط</translation>
    </message>
    <message>
      <location filename="../engine/antennas/broadcasting.py" />
      <source>a dipole with a reflector, at the height of the resonant element</source>
      <translation>ثنائي قطب مع عاكس، على ارتفاع العنصر الرنان</translation>
    </message>
    <message>
      <location filename="../engine/antennas/broadcasting.py" />
      <source>a quarter-wave vertical, with no beam</source>
      <translation>هوائي رأسي ربع موجي، بلا حزمة</translation>
    </message>
    <message>
      <location filename="../engine/antennas/towers.py" />
      <source>The towers cancel in every direction. Check spacings and phases.</source>
      <translation>تتلاغى مجالات الأبراج في كل الاتجاهات. تحقق من التباعدات والأطوار.</translation>
    </message>
    <message>
      <location filename="../engine/antennas/voacap.py" />
      <source>it must start with the number of parameters, from 2 to 40.</source>
      <translation>يجب أن يبدأ بعدد المعلمات، من 2 إلى 40.</translation>
    </message>
    <message>
      <location filename="../engine/antennas/voacap.py" />
      <source>the type is {type} ({family}: “{title}”), which is not read.</source>
      <translation>النوع هو {type} ({family}: «{title}»)، وهو لا يُقرأ.</translation>
    </message>
    <message>
      <location filename="../engine/antennas/voacap.py" />
      <source>the file ends too early.</source>
      <translation>ينتهي الملف قبل اكتماله.</translation>
    </message>
    <message>
      <location filename="../engine/antennas/voacap.py" />
      <source>Antenna file “{path}”, line {line}: {problem} Correct it, or choose a VOACAP file of type 0 to 11, 13 or 14.</source>
      <translation>ملف الهوائي «{path}»، السطر {line}: {problem} صحّحه، أو اختر ملف VOACAP من النوع 0 إلى 11 أو 13 أو 14.</translation>
    </message>
    <message>
      <location filename="../engine/antennas/voacap.py" />
      <source>“{value}” is not a number.</source>
      <translation>القيمة «‪{value}‬» ليست عدداً.</translation>
    </message>
    <message>
      <location filename="../engine/antennas/voacap.py" />
      <source>no antenna has a gain of {gain} dBi.</source>
      <translation>لا يوجد هوائي كسبه ‪{gain}‬ dBi.</translation>
    </message>
    <message>
      <location filename="../engine/antennas/voacap.py" />
      <source>it has {count} numbers where {expected} belong.</source>
      <translation>عدد القيم فيه {count}، والمطلوب {expected}.</translation>
    </message>
    <message>
      <location filename="../engine/antennas/voacap.py" />
      <source>it starts with {value} where {expected} belongs.</source>
      <translation>يبدأ بالقيمة ‪{value}‬، والمطلوب {expected}.</translation>
    </message>
    <message>
      <location filename="../engine/antennas/voacap.py" />
      <source>the table has ended, but the file goes on.</source>
      <translation>انتهى الجدول، لكن الملف لم ينتهِ.</translation>
    </message>
    <message>
      <location filename="../engine/antennas/voacap.py" />
      <source>there is no such file</source>
      <translation>الملف غير موجود</translation>
    </message>
    <message>
      <location filename="../engine/antennas/voacap.py" />
      <source>Cannot read the antenna file “{path}”: {reason}. Choose another.</source>
      <translation>تتعذر قراءة ملف الهوائي «‪{path}‬»: {reason}. اختر ملفاً آخر.</translation>
    </message>
    <message>
      <location filename="../engine/antennas/voacap.py" />
      <source>The antenna file “{path}” is larger than {most} MB, the limit. Choose a VOACAP file of type 0 to 11, 13 or 14.</source>
      <translation>ملف الهوائي «{path}» أكبر من {most} MB، وهو الحد الأقصى. اختر ملف VOACAP من النوع 0 إلى 11 أو 13 أو 14.</translation>
    </message>
    <message>
      <location filename="../engine/cli.py" />
      <source>Error: {text}</source>
      <translation>خطأ: {text}</translation>
    </message>
    <message>
      <location filename="../engine/cli.py" />
      <source>The rows were not saved. Give {option} and the name of a file.</source>
      <translation>لم تُحفظ الصفوف. أعطِ {option} واسم ملف.</translation>
    </message>
    <message>
      <location filename="../engine/cli.py" />
      <source>“{name}” is no option of {tool}. The nearest are: {nearest}.</source>
      <translation>«{name}» ليس من خيارات {tool}. أقربها: {nearest}.</translation>
    </message>
    <message>
      <location filename="../engine/common/errors.py" />
      <source>“{text}”</source>
      <translation>«{text}»</translation>
    </message>
    <message>
      <location filename="../engine/common/errors.py" />
      <source>, </source>
      <translation>، </translation>
    </message>
    <message>
      <location filename="../engine/common/errors.py" />
      <source>{items} and {count} more</source>
      <translation>‏{items} و{count} غيرها</translation>
    </message>
    <message>
      <location filename="../engine/domain/__init__.py" />
      <source>{low} or more</source>
      <translation>‏‪{low}‬ أو أكثر</translation>
    </message>
    <message>
      <location filename="../engine/domain/__init__.py" />
      <source>{low} to {high}</source>
      <translation>من ‪{low}‬ إلى ‪{high}‬</translation>
    </message>
    <message>
      <location filename="../engine/domain/__init__.py" />
      <source>{name} is {value}; it must be {range}.</source>
      <translation>قيمة {name} هي ‪{value}‬؛ ويجب أن تكون {range}.</translation>
    </message>
    <message>
      <location filename="../engine/domain/__init__.py" />
      <source>Latitude</source>
      <translation>خط العرض</translation>
    </message>
    <message>
      <location filename="../engine/domain/__init__.py" />
      <source>Longitude</source>
      <translation>خط الطول</translation>
    </message>
    <message>
      <location filename="../engine/domain/__init__.py" />
      <source>Power</source>
      <translation>القدرة</translation>
    </message>
    <message>
      <location filename="../engine/domain/__init__.py" />
      <source>kW</source>
      <translation>kW</translation>
    </message>
    <message>
      <location filename="../engine/domain/__init__.py" />
      <source>Bandwidth</source>
      <translation>عرض النطاق</translation>
    </message>
    <message>
      <location filename="../engine/domain/__init__.py" />
      <source>Hz</source>
      <translation>Hz</translation>
    </message>
    <message>
      <location filename="../engine/domain/earthspace.py" />
      <source>Frequency</source>
      <translation>التردد</translation>
    </message>
    <message>
      <location filename="../engine/domain/earthspace.py" />
      <source>GHz</source>
      <translation>GHz</translation>
    </message>
    <message>
      <location filename="../engine/domain/earthspace.py" />
      <source>Percentage of time</source>
      <translation>النسبة المئوية من الوقت</translation>
    </message>
    <message>
      <location filename="../engine/domain/earthspace.py" />
      <source>Elevation</source>
      <translation>زاوية الارتفاع</translation>
    </message>
    <message>
      <location filename="../engine/domain/earthspace.py" />
      <source>Tilt</source>
      <translation>ميل الاستقطاب</translation>
    </message>
    <message>
      <location filename="../engine/domain/earthspace.py" />
      <source>Dish diameter</source>
      <translation>قطر الطبق</translation>
    </message>
    <message>
      <location filename="../engine/domain/earthspace.py" />
      <source>m</source>
      <translation>m</translation>
    </message>
    <message>
      <location filename="../engine/domain/earthspace.py" />
      <source>Efficiency</source>
      <translation>الكفاءة</translation>
    </message>
    <message>
      <location filename="../engine/domain/earthspace.py" />
      <source>EIRP</source>
      <translation>EIRP</translation>
    </message>
    <message>
      <location filename="../engine/domain/earthspace.py" />
      <source>dBW</source>
      <translation>dBW</translation>
    </message>
    <message>
      <location filename="../engine/domain/earthspace.py" />
      <source>Altitude of the orbit</source>
      <translation>ارتفاع المدار</translation>
    </message>
    <message>
      <location filename="../engine/domain/earthspace.py" />
      <source>Margin</source>
      <translation>الهامش</translation>
    </message>
    <message>
      <location filename="../engine/domain/earthspace.py" />
      <source>Altitude</source>
      <translation>الارتفاع</translation>
    </message>
    <message>
      <location filename="../engine/domain/earthspace.py" />
      <source>Rain rate</source>
      <translation>معدل المطر</translation>
    </message>
    <message>
      <location filename="../engine/domain/earthspace.py" />
      <source>mm/h</source>
      <translation>mm/h</translation>
    </message>
    <message>
      <location filename="../engine/domain/earthspace.py" />
      <source>Cloud liquid water</source>
      <translation>الماء السائل في السحب</translation>
    </message>
    <message>
      <location filename="../engine/domain/earthspace.py" />
      <source>kg/m²</source>
      <translation>kg/m²</translation>
    </message>
    <message>
      <location filename="../engine/domain/groundwave.py" />
      <source>kHz</source>
      <translation>kHz</translation>
    </message>
    <message>
      <location filename="../engine/domain/groundwave.py" />
      <source>Distance</source>
      <translation>المسافة</translation>
    </message>
    <message>
      <location filename="../engine/domain/groundwave.py" />
      <source>Transmitting antenna height</source>
      <translation>ارتفاع هوائي الإرسال</translation>
    </message>
    <message>
      <location filename="../engine/domain/groundwave.py" />
      <source>Receiving antenna height</source>
      <translation>ارتفاع هوائي الاستقبال</translation>
    </message>
    <message>
      <location filename="../engine/domain/groundwave.py" />
      <source>Surface refractivity</source>
      <translation>الانكسارية عند السطح</translation>
    </message>
    <message>
      <location filename="../engine/domain/groundwave.py" />
      <source>Conductivity</source>
      <translation>الإيصالية</translation>
    </message>
    <message>
      <location filename="../engine/domain/groundwave.py" />
      <source>S/m</source>
      <translation>S/m</translation>
    </message>
    <message>
      <location filename="../engine/domain/groundwave.py" />
      <source>Relative permittivity</source>
      <translation>السماحية النسبية</translation>
    </message>
    <message>
      <location filename="../engine/domain/groundwave.py" />
      <source>Mast efficiency</source>
      <translation>كفاءة الصاري</translation>
    </message>
    <message>
      <location filename="../engine/domain/groundwave.py" />
      <source>Electrical height of the mast</source>
      <translation>الارتفاع الكهربائي للصاري</translation>
    </message>
    <message>
      <location filename="../engine/domain/groundwave.py" />
      <source>Sea, average salinity</source>
      <translation>بحر، ملوحة متوسطة</translation>
    </message>
    <message>
      <location filename="../engine/domain/groundwave.py" />
      <source>Sea, low salinity</source>
      <translation>بحر، ملوحة منخفضة</translation>
    </message>
    <message>
      <location filename="../engine/domain/groundwave.py" />
      <source>Fresh water</source>
      <translation>مياه عذبة</translation>
    </message>
    <message>
      <location filename="../engine/domain/groundwave.py" />
      <source>Land, very good</source>
      <translation>يابسة جيدة جداً</translation>
    </message>
    <message>
      <location filename="../engine/domain/groundwave.py" />
      <source>Wet ground</source>
      <translation>أرض رطبة</translation>
    </message>
    <message>
      <location filename="../engine/domain/groundwave.py" />
      <source>Medium dry ground</source>
      <translation>أرض متوسطة الجفاف</translation>
    </message>
    <message>
      <location filename="../engine/domain/groundwave.py" />
      <source>Dry ground</source>
      <translation>أرض جافة</translation>
    </message>
    <message>
      <location filename="../engine/domain/groundwave.py" />
      <source>Very dry ground</source>
      <translation>أرض جافة جداً</translation>
    </message>
    <message>
      <location filename="../engine/domain/groundwave.py" />
      <source>Fresh-water ice, −1 °C</source>
      <translation>جليد مياه عذبة، ‪−1 °C‬</translation>
    </message>
    <message>
      <location filename="../engine/domain/groundwave.py" />
      <source>Fresh-water ice, −10 °C</source>
      <translation>جليد مياه عذبة، ‪−10 °C‬</translation>
    </message>
    <message>
      <location filename="../engine/domain/groundwave.py" />
      <source>The land's conductivity was assumed.</source>
      <translation>إيصالية اليابسة قيمة مفترضة.</translation>
    </message>
    <message>
      <location filename="../engine/domain/groundwave.py" />
      <source>The land's conductivity is an estimate from sediment, temperature and farmland. It is not measured, and it is not ITU-R P.832.</source>
      <translation>موصلية اليابسة تقدير مستمد من الرواسب ودرجة الحرارة والأراضي الزراعية. وهي غير مقيسة، وليست من التوصية ITU-R P.832.</translation>
    </message>
    <message>
      <location filename="../engine/domain/groundwave.py" />
      <source>In North America, nine paths in ten were within a factor of 3 of the FCC's map, which is about 11 dB over 100 km at 1 MHz. Elsewhere it is unproven. The field can be 15 to 25 dB too high on sandy or wooded coastal plains, and 15 dB too low in desert basins. Prefer a national map or measurements.</source>
      <translation>في أمريكا الشمالية كانت تسعة مسيرات من عشرة ضمن عامل 3 من خريطة FCC، أي نحو 11 dB على 100 km عند 1 MHz. ولم يُثبت التقدير في غيرها. قد يزيد المجال 15 إلى 25 dB في السهول الساحلية الرملية أو الحرجية، وينقص 15 dB في الأحواض الصحراوية. فضّل خريطة وطنية أو قياسات.</translation>
    </message>
    <message>
      <location filename="../engine/domain/groundwave.py" />
      <source>The effect of a DEM's terrain comes from an integral equation. It is no part of P.368, and has been compared with exact solutions but not with measurements.</source>
      <translation>يُحسب أثر تضاريس نموذج الارتفاعات بمعادلة تكاملية. وهي ليست جزءًا من P.368، وقد قورنت بحلول دقيقة لا بقياسات.</translation>
    </message>
    <message>
      <location filename="../engine/domain/groundwave.py" />
      <source>Ice sheets</source>
      <translation>الصفائح الجليدية</translation>
    </message>
    <message>
      <location filename="../engine/domain/groundwave.py" />
      <source>Lakes</source>
      <translation>البحيرات</translation>
    </message>
    <message>
      <location filename="../engine/domain/groundwave.py" />
      <source>Baltic Sea</source>
      <translation>بحر البلطيق</translation>
    </message>
    <message>
      <location filename="../engine/domain/groundwave.py" />
      <source>{conductivity} S/m, ε {permittivity}</source>
      <translation>‪{conductivity} S/m, ε {permittivity}‬</translation>
    </message>
    <message>
      <location filename="../engine/domain/hf.py" />
      <source>MHz</source>
      <translation>MHz</translation>
    </message>
    <message>
      <location filename="../engine/domain/hf.py" />
      <source>Sunspot number</source>
      <translation>عدد الكلف الشمسي</translation>
    </message>
    <message>
      <location filename="../engine/domain/hf.py" />
      <source>Solar flux</source>
      <translation>التدفق الشمسي</translation>
    </message>
    <message>
      <location filename="../engine/domain/hf.py" />
      <source>Bearing</source>
      <translation>الاتجاه</translation>
    </message>
    <message>
      <location filename="../engine/domain/hf.py" />
      <source>Antenna height</source>
      <translation>ارتفاع الهوائي</translation>
    </message>
    <message>
      <location filename="../engine/domain/hf.py" />
      <source>Number of dipoles</source>
      <translation>عدد ثنائيات القطب</translation>
    </message>
    <message>
      <location filename="../engine/domain/hf.py" />
      <source>Height in wavelengths</source>
      <translation>الارتفاع بأطوال الموجة</translation>
    </message>
    <message>
      <location filename="../engine/domain/hf.py" />
      <source>Slew</source>
      <translation>حرف الحزمة</translation>
    </message>
    <message>
      <location filename="../engine/domain/hf.py" />
      <source>Year</source>
      <translation>السنة</translation>
    </message>
    <message>
      <location filename="../engine/domain/hf.py" />
      <source>AM broadcasting: 34 dB in 10 kHz</source>
      <translation>إذاعة AM: نسبة 34 dB في 10 kHz</translation>
    </message>
    <message>
      <location filename="../engine/domain/hf.py" />
      <source>SSB voice: 10 dB in 3 kHz</source>
      <translation>صوت SSB: نسبة 10 dB في 3 kHz</translation>
    </message>
    <message>
      <location filename="../engine/domain/hf.py" />
      <source>CW: 0 dB in 500 Hz</source>
      <translation>إبراق CW: نسبة 0 dB في 500 Hz</translation>
    </message>
    <message>
      <location filename="../engine/domain/hf.py" />
      <source>FT8: −21 dB in 2.5 kHz</source>
      <translation>إشارة FT8: نسبة ‪−21‬ dB في 2.5 kHz</translation>
    </message>
    <message>
      <location filename="../engine/domain/hf.py" />
      <source>DRM: 23 dB in 10 kHz</source>
      <translation>إذاعة DRM: نسبة 23 dB في 10 kHz</translation>
    </message>
    <message>
      <location filename="../engine/domain/hf_antennas.py" />
      <source>Length</source>
      <translation>الطول</translation>
    </message>
    <message>
      <location filename="../engine/domain/hf_antennas.py" />
      <source>Number of wires</source>
      <translation>عدد الأسلاك</translation>
    </message>
    <message>
      <location filename="../engine/domain/hf_antennas.py" />
      <source>Impedance</source>
      <translation>المعاوقة</translation>
    </message>
    <message>
      <location filename="../engine/domain/hf_antennas.py" />
      <source>Half of the obtuse angle</source>
      <translation>نصف الزاوية المنفرجة</translation>
    </message>
    <message>
      <location filename="../engine/domain/hf_antennas.py" />
      <source>Wire diameter</source>
      <translation>قطر السلك</translation>
    </message>
    <message>
      <location filename="../engine/domain/lfmf.py" />
      <source>Percentage</source>
      <translation>النسبة المئوية</translation>
    </message>
    <message>
      <location filename="../engine/domain/lfmf.py" />
      <source>Standard deviation</source>
      <translation>الانحراف المعياري</translation>
    </message>
    <message>
      <location filename="../engine/domain/lfmf.py" />
      <source>Seasonal range</source>
      <translation>التفاوت الموسمي</translation>
    </message>
    <message>
      <location filename="../engine/domain/lfmf.py" />
      <source>Edge of the fading zone</source>
      <translation>حد منطقة الخبو</translation>
    </message>
    <message>
      <location filename="../engine/domain/lfmf.py" />
      <source>Loss indoors</source>
      <translation>الخسارة داخل المباني</translation>
    </message>
    <message>
      <location filename="../engine/domain/lfmf.py" />
      <source>January temperature</source>
      <translation>درجة حرارة يناير</translation>
    </message>
    <message>
      <location filename="../engine/domain/lfmf.py" />
      <source>Woodland</source>
      <translation>الغابات</translation>
    </message>
    <message>
      <location filename="../engine/domain/lfmf.py" />
      <source>dB(µV/m)</source>
      <translation>dB(µV/m)</translation>
    </message>
    <message>
      <location filename="../engine/domain/lfmf.py" />
      <source>Country</source>
      <translation>ريف</translation>
    </message>
    <message>
      <location filename="../engine/domain/lfmf.py" />
      <source>Town</source>
      <translation>بلدة</translation>
    </message>
    <message>
      <location filename="../engine/domain/lfmf.py" />
      <source>Dense city</source>
      <translation>مدينة كثيفة</translation>
    </message>
    <message>
      <location filename="../engine/domain/lfmf.py" />
      <source>No correction</source>
      <translation>دون تصحيح</translation>
    </message>
    <message>
      <location filename="../engine/domain/lfmf.py" />
      <source>Winter</source>
      <translation>الشتاء</translation>
    </message>
    <message>
      <location filename="../engine/domain/lfmf.py" />
      <source>Summer</source>
      <translation>الصيف</translation>
    </message>
    <message>
      <location filename="../engine/domain/lfmf.py" />
      <source>AM broadcasting</source>
      <translation>إذاعة AM</translation>
    </message>
    <message>
      <location filename="../engine/domain/lfmf.py" />
      <source>NAVTEX</source>
      <translation>NAVTEX</translation>
    </message>
    <message>
      <location filename="../engine/domain/lfmf.py" />
      <source>DRM mode A, 9 kHz</source>
      <translation>‏DRM بالأسلوب A، بعرض 9 kHz</translation>
    </message>
    <message>
      <location filename="../engine/domain/lfmf.py" />
      <source>DRM mode A, 10 kHz</source>
      <translation>‏DRM بالأسلوب A، بعرض 10 kHz</translation>
    </message>
    <message>
      <location filename="../engine/domain/lfmf.py" />
      <source>DRM mode B, 9 kHz</source>
      <translation>‏DRM بالأسلوب B، بعرض 9 kHz</translation>
    </message>
    <message>
      <location filename="../engine/domain/lfmf.py" />
      <source>DRM mode B, 10 kHz</source>
      <translation>‏DRM بالأسلوب B، بعرض 10 kHz</translation>
    </message>
    <message>
      <location filename="../engine/domain/lfmf.py" />
      <source>16-QAM, level 0</source>
      <translation>‏‪16-QAM‬، المستوى 0</translation>
    </message>
    <message>
      <location filename="../engine/domain/lfmf.py" />
      <source>16-QAM, level 1</source>
      <translation>‏‪16-QAM‬، المستوى 1</translation>
    </message>
    <message>
      <location filename="../engine/domain/lfmf.py" />
      <source>64-QAM, level 0</source>
      <translation>‏‪64-QAM‬، المستوى 0</translation>
    </message>
    <message>
      <location filename="../engine/domain/lfmf.py" />
      <source>64-QAM, level 1</source>
      <translation>‏‪64-QAM‬، المستوى 1</translation>
    </message>
    <message>
      <location filename="../engine/domain/lfmf.py" />
      <source>64-QAM, level 2</source>
      <translation>‏‪64-QAM‬، المستوى 2</translation>
    </message>
    <message>
      <location filename="../engine/domain/lfmf.py" />
      <source>64-QAM, level 3</source>
      <translation>‏‪64-QAM‬، المستوى 3</translation>
    </message>
    <message>
      <location filename="../engine/domain/methods.py" />
      <source>Service presets, protection ratios and some sky-wave constants are unverified planning values, which PLANNING_VALUES can replace. No conformity with a standard or plan is claimed.</source>
      <translation>الإعدادات المسبقة للخدمات ونسب الحماية وبعض ثوابت الموجة الأيونوسفيرية قيم تخطيط غير متحقق منها، ويمكن استبدالها عبر PLANNING_VALUES. ولا يُدّعى التطابق مع أي معيار أو خطة.</translation>
    </message>
    <message>
      <location filename="../engine/domain/methods.py" />
      <source>A smooth earth: terrain, buildings and the sky wave are not included.</source>
      <translation>أرض ملساء: التضاريس والمباني والموجة الأيونوسفيرية غير مشمولة.</translation>
    </message>
    <message>
      <location filename="../engine/domain/methods.py" />
      <source>A smooth earth: terrain and buildings are not included.</source>
      <translation>أرض ملساء: التضاريس والمباني غير مشمولة.</translation>
    </message>
    <message>
      <location filename="../engine/domain/methods.py" />
      <source>Buildings and the sky wave are not included.</source>
      <translation>المباني والموجة الأيونوسفيرية غير مشمولة.</translation>
    </message>
    <message>
      <location filename="../engine/domain/methods.py" />
      <source>Buildings are not included, nor is the terrain's effect on the sky wave.</source>
      <translation>المباني غير مشمولة، ولا أثر التضاريس في الموجة الأيونوسفيرية.</translation>
    </message>
    <message>
      <location filename="../engine/domain/methods.py" />
      <source>Within the hour a single sky-wave mode fades 10 to 30 times, with a standard deviation of about 3 dB (P.1321 §4.3).</source>
      <translation>خلال الساعة يخبو أسلوب الموجة الأيونوسفيرية الواحد من 10 إلى 30 مرة، بانحراف معياري نحو 3 dB (P.1321 §4.3).</translation>
    </message>
    <message>
      <location filename="../engine/domain/methods.py" />
      <source>The sky wave was checked against other programs, not the text of P.1147. Its polarisation loss is unverified, and its sea gain is only what SEA_GAIN_DB gives.</source>
      <translation>قورنت الموجة الأيونوسفيرية ببرامج أخرى، لا بنص P.⁠1147. خسارة الاستقطاب فيها غير متحقق منها، وكسب البحر يقتصر على ما تعطيه SEA_GAIN_DB.</translation>
    </message>
    <message>
      <location filename="../engine/domain/methods.py" />
      <source>Both waves add as powers, with exact quantiles: Table 2 of P.1321 is inconsistent and is not used. That sum does not show the deep fades of the fading zone.</source>
      <translation>تُجمع الموجتان جمع قدرات، بمئينات دقيقة: فالجدول 2 في P.⁠1321 غير متسق ولا يُستعمل. ولا يُظهر هذا المجموع حالات الخبو العميق في منطقة الخبو.</translation>
    </message>
    <message>
      <location filename="../engine/domain/methods.py" />
      <source>P.1147 covers {range}. Nearer than that, outside its range, the sky wave is extrapolated.</source>
      <translation>تغطي P.⁠1147 النطاق {range}. وفي المسافات الأقرب، خارج نطاقها، تُقدَّر الموجة الأيونوسفيرية بالاستكمال الخارجي.</translation>
    </message>
    <message>
      <location filename="../engine/domain/methods.py" />
      <source>The texts of P.533-14, P.842, P.1239 and P.1240 were not at hand: what differs from the ITU's software follows published summaries of them.</source>
      <translation>لم تكن نصوص P.⁠533-⁠14 و P.⁠842 و P.⁠1239 و P.⁠1240 متاحة: فما يختلف عن برمجية ITU يتبع ملخصات منشورة لها.</translation>
    </message>
    <message>
      <location filename="../engine/domain/methods.py" />
      <source>Both editions run on P.676-12, P.836-6 and P.840-8, not on the newer P.676-13 and P.840-9. With P.840-8 the cloud loss of edition 14 is mostly higher than in the ITU's examples.</source>
      <translation>يعتمد الإصداران على P.⁠676-⁠12 و P.⁠836-⁠6 و P.⁠840-⁠8، لا على الأحدث P.⁠676-⁠13 و P.⁠840-⁠9. ومع P.⁠840-⁠8 تكون خسارة السحب في الإصدار 14 أعلى غالباً مما في أمثلة ITU.</translation>
    </message>
    <message>
      <location filename="../engine/domain/methods.py" />
      <source>The climate maps are © ITU and are not covered by this plugin's licence.</source>
      <translation>حقوق الخرائط المناخية محفوظة ‪© ITU‬، ولا يشملها ترخيص هذا البرنامج المساعد.</translation>
    </message>
    <message>
      <location filename="../engine/domain/methods.py" />
      <source>Cloud is from the user's own P.840-9 maps, where they have values.</source>
      <translation>بيانات السحب من خرائط P.⁠840-⁠9 الخاصة بالمستخدم، حيثما كانت لها قيم.</translation>
    </message>
    <message>
      <location filename="../engine/domain/nightwave.py" />
      <source>Sea gain</source>
      <translation>كسب البحر</translation>
    </message>
    <message>
      <location filename="../engine/domain/nightwave.py" />
      <source>Height of the F layer</source>
      <translation>ارتفاع الطبقة F</translation>
    </message>
    <message>
      <location filename="../engine/domain/nightwave.py" />
      <source>Hourly medians, from night to night</source>
      <translation>القيم الوسيطة الساعية، من ليلة إلى أخرى</translation>
    </message>
    <message>
      <location filename="../engine/domain/nightwave.py" />
      <source>Fading within the hour</source>
      <translation>الخبو خلال الساعة</translation>
    </message>
    <message>
      <location filename="../engine/domain/nightwave.py" />
      <source>Both together</source>
      <translation>كلاهما معاً</translation>
    </message>
    <message>
      <location filename="../engine/domain/noise.py" />
      <source>City</source>
      <translation>مدينة</translation>
    </message>
    <message>
      <location filename="../engine/domain/noise.py" />
      <source>Residential</source>
      <translation>منطقة سكنية</translation>
    </message>
    <message>
      <location filename="../engine/domain/noise.py" />
      <source>Rural</source>
      <translation>منطقة ريفية</translation>
    </message>
    <message>
      <location filename="../engine/domain/noise.py" />
      <source>Quiet rural</source>
      <translation>منطقة ريفية هادئة</translation>
    </message>
    <message>
      <location filename="../engine/domain/planning_values.py" />
      <source>“{key}” is no planning value. The nearest is “{nearest}”.</source>
      <translation>ليس «{key}» من قيم التخطيط. وأقربها إليه «{nearest}».</translation>
    </message>
    <message>
      <location filename="../engine/earthspace/cloud_maps.py" />
      <source>The cloud raster “{path}” needs a band for each of {percentages}%: in that order, or with the percentages as the bands' descriptions.</source>
      <translation>تحتاج الطبقة النقطية للسحب «‪{path}‬» إلى شريط لكل من النسب ‪{percentages}%‬: بهذا الترتيب، أو بذكر النسب في أوصاف الأشرطة.</translation>
    </message>
    <message>
      <location filename="../engine/earthspace/cloud_maps.py" />
      <source>“{folder}” needs the file {name} of P.840-9's annual maps: 721 rows of 1441 values in kg/m².</source>
      <translation>يجب أن يحتوي «‪{folder}‬» على الملف {name} من خرائط P.⁠840-⁠9 السنوية: 721 صفاً في كل منها 1441 قيمة بوحدة kg/m².</translation>
    </message>
    <message>
      <location filename="../engine/earthspace/cloud_maps.py" />
      <source>The files in “{folder}” do not look like maps of the world's clouds. Use the annual maps of P.840-9, or give them as a raster.</source>
      <translation>لا تبدو الملفات في «‪{folder}‬» خرائط لسحب العالم. استعمل خرائط P.⁠840-⁠9 السنوية، أو قدّمها في طبقة نقطية.</translation>
    </message>
    <message>
      <location filename="../engine/earthspace/orbit.py" />
      <source>{satellites} satellites cannot be shared equally among {planes} planes.</source>
      <translation>لا يمكن توزيع السواتل ({satellites}) بالتساوي على المستويات ({planes}).</translation>
    </message>
    <message>
      <location filename="../engine/earthspace/outlines.py" />
      <source>The contour {feature} is not closed, and does not end on the satellite's horizon. Close it, or leave it out.</source>
      <translation>الكفاف {feature} غير مغلق ولا ينتهي عند أفق الساتل. أغلقه أو استبعده.</translation>
    </message>
    <message>
      <location filename="../engine/earthspace/view.py" />
      <source>{lon}° W</source>
      <translation>‏{lon}° غرباً</translation>
    </message>
    <message>
      <location filename="../engine/earthspace/view.py" />
      <source>{lon}° E</source>
      <translation>‏{lon}° شرقاً</translation>
    </message>
    <message>
      <location filename="../engine/geo/projection.py" />
      <source>The CRS cannot be related to WGS 84 ({reason}). Choose a CRS of the Earth.</source>
      <translation>يتعذر ربط نظام الإحداثيات بالنظام WGS 84‏ ({reason}). اختر نظام إحداثيات لكوكب الأرض.</translation>
    </message>
    <message>
      <location filename="../engine/geodata/order.py" />
      <source>The server does not have it, though there is land in it.</source>
      <translation>لا يملكه الخادم مع أن فيه يابسة.</translation>
    </message>
    <message>
      <location filename="../engine/geodata/order.py" />
      <source>Its pixels do not lie where those of this tile should.</source>
      <translation>لا تقع بكسلاته حيث ينبغي أن تقع بكسلات هذه البلاطة.</translation>
    </message>
    <message>
      <location filename="../engine/geodata/order.py" />
      <source>The server does not have it.</source>
      <translation>لا يملكه الخادم.</translation>
    </message>
    <message>
      <location filename="../engine/geodata/order.py" />
      <source>It is no whole list of tiles.</source>
      <translation>ليس قائمة كاملة بالبلاطات.</translation>
    </message>
    <message>
      <location filename="../engine/geodata/order.py" />
      <source>It is no whole GeoTIFF.</source>
      <translation>ليس ملف GeoTIFF كاملاً.</translation>
    </message>
    <message>
      <location filename="../engine/geodata/store.py" />
      <source>Cannot download {address}. {problem} Check the network and {setting}, and run the tool again: the tiles that came whole are kept.</source>
      <translation>تعذّر تنزيل {address}. {problem} تحقق من الشبكة ومن {setting}، ثم شغّل الأداة من جديد: البلاطات التي وصلت كاملة محفوظة.</translation>
    </message>
    <message>
      <location filename="../engine/geodata/store.py" />
      <source>{variable} is set.</source>
      <translation>المتغير {variable} مضبوط.</translation>
    </message>
    <message>
      <location filename="../engine/geodata/store.py" />
      <source>The server does not answer: {reason}.</source>
      <translation>الخادم لا يجيب: {reason}.</translation>
    </message>
    <message>
      <location filename="../engine/geodata/store.py" />
      <source>The server answers with the status {status}.</source>
      <translation>يجيب الخادم بالحالة {status}.</translation>
    </message>
    <message>
      <location filename="../engine/geodata/store.py" />
      <source>The answer was cut short: {reason}.</source>
      <translation>انقطعت الإجابة: {reason}.</translation>
    </message>
    <message>
      <location filename="../engine/geodata/store.py" />
      <source>A web page came in its place, perhaps that of a proxy or a login.</source>
      <translation>وصلت صفحة ويب بدلاً منه، ربما صفحة وكيل أو تسجيل دخول.</translation>
    </message>
    <message>
      <location filename="../engine/geodata/store.py" />
      <source>It is no whole ZIP of one GeoTIFF.</source>
      <translation>ليس ملف ZIP كاملاً يحوي ملف GeoTIFF واحداً.</translation>
    </message>
    <message>
      <location filename="../engine/ground/blocks.py" />
      <source>The built-in coastline (“{path}”) cannot be read. Install RadioReach again.</source>
      <translation>تتعذر قراءة خط الساحل المدمج («{path}»). أعد تثبيت RadioReach.</translation>
    </message>
    <message>
      <location filename="../engine/ground/groundmap.py" />
      <source>Give one ground for each polygon.</source>
      <translation>حدّد نوع أرض واحداً لكل مضلع.</translation>
    </message>
    <message>
      <location filename="../engine/ground/groundmap.py" />
      <source>The ground within reach has {count} vertices; the limit is {most}. Check the layer's CRS, simplify it, or reduce RADIUS_KM.</source>
      <translation>عدد رؤوس مضلعات الأرض ضمن منطقة الحساب {count}، والحد الأقصى {most}. تحقق من نظام إحداثيات الطبقة، أو بسّطها، أو قلّل RADIUS_KM.</translation>
    </message>
    <message>
      <location filename="../engine/ground/patches.py" />
      <source>The ground would have {corners} corners and {patches} patches or more; the limits are {most_corners} and {most_patches}. Use larger cells (CELL_DEG), clip the map to the area that you need, or smooth it.</source>
      <translation>سيكون عدد أركان الأرض {corners} وعدد رقعها {patches} أو أكثر؛ والحدان {most_corners} و{most_patches}. استعمل خلايا أكبر (CELL_DEG)، أو اقتطع من الخريطة المنطقة التي تحتاجها، أو نعّمها.</translation>
    </message>
    <message>
      <location filename="../engine/groundwave/doubt.py" />
      <source>It is 3 mS/m here, and real land has 1 to 30 mS/m: that changes the field by {low} to {high} dB at {distance} km and {frequency} kHz. Type CONDUCTIVITY_S_M, or give a map as GROUND: the ITU's atlas P.832, or the FCC's M3 or a raster through the tool “Import ground” (importground).</source>
      <translation>قيمتها هنا 3 mS/m، ولليابسة الحقيقية من 1 إلى 30 mS/m: وهذا يغيّر المجال بما بين {low} و{high} dB على مسافة {distance} km عند {frequency} kHz. اكتب CONDUCTIVITY_S_M، أو أعطِ خريطة في GROUND: أطلس الاتحاد P.832، أو خريطة FCC المسماة M3 أو بيانات نقطية عبر الأداة «استيراد الأرض» (importground).</translation>
    </message>
    <message>
      <location filename="../engine/groundwave/doubt.py" />
      <source>An estimate, which may be 3 times off, is {conductivity} mS/m at the transmitter; the tool “Get data for an area” (getdata) makes a map of it.</source>
      <translation>التقدير، الذي قد يخطئ 3 أضعاف، هو {conductivity} mS/m عند المرسل؛ وتصنع الأداة «جلب بيانات منطقة» (getdata) خريطة له.</translation>
    </message>
    <message>
      <location filename="../engine/groundwave/wave.py" />
      <source>The polarisation is “{value}”; it must be vertical or horizontal.</source>
      <translation>الاستقطاب هو «‪{value}‬»؛ ويجب أن يكون رأسياً (vertical) أو أفقياً (horizontal).</translation>
    </message>
    <message>
      <location filename="../engine/hf/sunspots.py" />
      <source>The table of sunspots runs from {first} to {last}. For {month}, type R12.</source>
      <translation>يمتد جدول الكلف الشمسي من {first} إلى {last}. للشهر {month} اكتب R12.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/catalogue.py" />
      <source>“{name}” is no tool that runs without QGIS. These do: {tools}.</source>
      <translation>«{name}» ليست أداة تعمل دون QGIS. الأدوات التي تعمل: {tools}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/conditionalfade.py" />
      <source>Rain fade at a higher frequency</source>
      <translation>خبو المطر عند تردد أعلى</translation>
    </message>
    <message>
      <location filename="../engine/jobs/conditionalfade.py" />
      <source>It needs the stations as points, a satellite or an elevation, the measured fade and both frequencies.</source>
      <translation>يتطلب المحطات في شكل نقاط، وساتلاً أو زاوية ارتفاع، والخبو المقيس، وكلا الترددين.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/conditionalfade.py" />
      <source>Predicts the rain fade at a higher frequency while a given fade is measured at a lower one, by ITU-R P.618-14.</source>
      <translation>تتنبأ بخبو المطر عند تردد أعلى حين يُقاس خبو معيّن عند تردد أدنى، وفق ITU-R P.⁠618-⁠14.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/conditionalfade.py" />
      <source>This serves uplink power control from a beacon. For each earth station the columns give the median fade in dB, its deciles, and the chance that it exceeds a margin.</source>
      <translation>يفيد هذا في التحكم في قدرة الوصلة الصاعدة استناداً إلى منارة. تعطي الأعمدة لكل محطة أرضية وسيط الخبو بوحدة dB، وعُشريَّيه، واحتمال تجاوزه هامشاً معيّناً.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/conditionalfade.py" />
      <source>Limits: 7 to 55 GHz, where it rains for more than 0.02% of the year.</source>
      <translation>الحدود: من 7 إلى 55 GHz، حيث يهطل المطر أكثر من 0.02% من السنة.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/fitconductivity.py" />
      <source>Fit conductivity to measurements</source>
      <translation>مواءمة الإيصالية مع القياسات</translation>
    </message>
    <message>
      <location filename="../engine/jobs/fitconductivity.py" />
      <source>It needs transmitters with their frequency and power, and measured fields, as points.</source>
      <translation>تحتاج إلى مرسلات مع ترددها وقدرتها، ومجالات مقيسة، كنقاط.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/fitconductivity.py" />
      <source>Finds the conductivity of each ground polygon or class from measured fields.</source>
      <translation>تستنتج إيصالية كل مضلع أو فئة من الأرض من المجالات المقيسة.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/fitconductivity.py" />
      <source>The fields of P.368 over mixed paths are fitted to the measurements by least squares in dB. The output serves as the ground layer of the other tools. Without a ground layer, each nearby country is fitted, within the built-in coastline.</source>
      <translation>تُواءَم مجالات P.⁠368 على المسيرات المختلطة مع القياسات بطريقة المربعات الصغرى بوحدة dB. ويصلح المخرَج طبقة أرض للأدوات الأخرى. وعند غياب طبقة الأرض تجري المواءمة لكل بلد قريب ضمن خط الساحل المدمج.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/fitconductivity.py" />
      <source>The report plots measured against predicted fields, gives the error before and after, and names the polygons that the data do not constrain. Those keep their values.</source>
      <translation>يرسم التقرير المجالات المقيسة مقابل المتوقعة، ويعطي الخطأ قبل المواءمة وبعدها، ويسمّي المضلعات التي لا تقيّدها البيانات، وهي تحتفظ بقيمها.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/fitconductivity.py" />
      <source>Limits: 0.00001 to 10 S/m, 100 000 measurements and 1000 polygons or classes on the paths. The background is not fitted. Measure by day: a sky wave spoils the fit. The result is an effective value for that frequency and season.</source>
      <translation>الحدود: من 0.00001 إلى 10 S/m، و100 000 قياس، و1000 مضلع أو فئة على المسيرات. لا تُواءَم الخلفية. قِس نهاراً: فالموجة الأيونوسفيرية تفسد المواءمة. والنتيجة قيمة فعلية مكافئة لذلك التردد والفصل.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/framework/assumptions.py" />
      <source>It rests on: {values}.</source>
      <translation>يستند ذلك إلى: {values}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/framework/job.py" />
      <source>There is not enough memory. Use fewer features, bands or pixels.</source>
      <translation>الذاكرة غير كافية. قلّل عدد الميزات أو الأشرطة أو البكسلات.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/framework/layers.py" />
      <source>{setting}: the layer cannot be opened. Choose a vector layer.</source>
      <translation>‏{setting}: يتعذر فتح الطبقة. اختر طبقة متجهة.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/framework/layers.py" />
      <source>{setting}: the layer is empty. If it was a temporary one, it is gone: make it again, or choose another.</source>
      <translation>{setting}: الطبقة فارغة. إن كانت مؤقتة فقد زالت: أنشئها من جديد أو اختر غيرها.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/framework/layers.py" />
      <source>The CRS of “{layer}” is {crs}, but its coordinates look like degrees. If they are, assign EPSG:4326 in the layer's properties.</source>
      <translation>نظام الإحداثيات للطبقة «{layer}» هو {crs}، لكن إحداثياتها تبدو بالدرجات. إن كانت كذلك فعيّن EPSG:4326 في خصائص الطبقة.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/framework/layers.py" />
      <source>{setting}: “{layer}” is a table without positions. Its columns are {columns}. If it has latitudes and longitudes, bring it in with the tool “Import transmitters”; otherwise add them first.</source>
      <translation>‏{setting}: الطبقة «{layer}» جدول بلا مواقع. أعمدته: {columns}. إن كانت فيه خطوط عرض وطول فاستورده بالأداة «استيراد المرسلات»؛ وإلا فأضفها أولاً.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/framework/layers.py" />
      <source>{setting}: “{layer}” has no features. Add some, or clear its filter or “Selected features only”.</source>
      <translation>‏{setting}: ليس في «{layer}» ميزات. أضف ميزات، أو ألغِ تصفيتها أو الخيار «الميزات المحددة فقط».</translation>
    </message>
    <message>
      <location filename="../engine/jobs/framework/layers.py" />
      <source>{setting}: “{layer}” has no CRS, so its coordinates have no meaning. Assign one in the layer's properties: EPSG:4326 for longitude and latitude.</source>
      <translation>‏{setting}: ليس للطبقة «{layer}» نظام إحداثيات، فلا معنى لإحداثياتها. عيّن نظاماً في خصائص الطبقة: EPSG:4326 لخطوط الطول والعرض.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/framework/layers.py" />
      <source>{setting}: the layer cannot be read. Choose a raster file.</source>
      <translation>‏{setting}: تتعذر قراءة الطبقة. اختر ملف طبقة نقطية.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/framework/outputs.py" />
      <source>{setting}: “{path}” is no file's name. Only a table in a GeoPackage can be named so, as in results.gpkg|layername=paths.</source>
      <translation>{setting}: «‪{path}‬» ليس اسم ملف. لا يُسمّى هكذا إلا جدول في GeoPackage، مثل ‪results.gpkg|layername=paths‬.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/framework/outputs.py" />
      <source>{setting} is written as a GeoTIFF: end “{path}” with .tif.</source>
      <translation>يُكتب {setting} بصيغة GeoTIFF: اختم «‪{path}‬» بالامتداد ‪.tif‬.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/framework/outputs.py" />
      <source>{setting}: “{path}” names no format that can hold these rows and columns. End it with one of {endings}.</source>
      <translation>{setting}: لا يدل «‪{path}‬» على صيغة تتسع لهذه الصفوف والأعمدة. أنهِ الاسم بأحد الامتدادات ‪{endings}‬.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/framework/outputs.py" />
      <source>No output was asked for. Give a destination for one of: {ids}.</source>
      <translation>لم يُطلب أي مخرَج. حدّد وجهة لأحد المخرجات: {ids}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/framework/own_inputs.py" />
      <source>{output} would replace “{path}”, which this run reads as {input}. Choose another name.</source>
      <translation>سيستبدل {output} الملف «‪{path}‬» الذي يقرؤه هذا التشغيل بوصفه {input}. اختر اسماً آخر.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/framework/own_inputs.py" />
      <source>{output} would replace “{path}” with all of its {count} layers.</source>
      <translation>سيستبدل {output} الملف «‪{path}‬» بكل طبقاته وعددها {count}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/framework/own_inputs.py" />
      <source>To add a layer to a GeoPackage, choose “Save to GeoPackage…” beside the output, or give {example}</source>
      <translation>لإضافة طبقة إلى GeoPackage، اختر «حفظ في GeoPackage…» بجانب المُخرج، أو اكتب ‪{example}‬</translation>
    </message>
    <message>
      <location filename="../engine/jobs/framework/run.py" />
      <source>two outputs have this name</source>
      <translation>يحمل مخرَجان هذا الاسم</translation>
    </message>
    <message>
      <location filename="../engine/jobs/framework/run.py" />
      <source>This job will take about {minutes} min. Fewer points, months, hours or frequencies shorten it.</source>
      <translation>ستستغرق هذه المهمة نحو {minutes} دقيقة. وتقليل النقاط أو الأشهر أو الساعات أو الترددات يقصّر المدة.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/framework/topics.py" />
      <source>Other</source>
      <translation>أخرى</translation>
    </message>
    <message>
      <location filename="../engine/jobs/getdata.py" />
      <source>Get data for an area</source>
      <translation>جلب بيانات منطقة</translation>
    </message>
    <message>
      <location filename="../engine/jobs/getdata.py" />
      <source>It needs an extent. Only the heights and the people need a network.</source>
      <translation>تحتاج إلى نطاق. ولا تحتاج إلى الشبكة إلا الارتفاعات والسكان.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/getdata.py" />
      <source>Gives the ground, the provinces, the heights and the people of an area.</source>
      <translation>تعطي الأرض والمحافظات والارتفاعات والسكان لمنطقة ما.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/getdata.py" />
      <source>Heights (Copernicus DEM, 90 m) and people (GHS-POP, 1 km) are downloaded only if you ask for those outputs. The limit is 2 GB. Tiles are kept, so a second run fetches only what is missing.</source>
      <translation>لا تُنزَّل الارتفاعات (Copernicus DEM، ‏90 m) والسكان (GHS-POP، ‏1 km) إلا إذا طلبت هذين المخرجين. الحد 2 GB. تُحفظ البلاطات، فلا يجلب التشغيل الثاني إلا الناقص.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/groundwavecoverage.py" />
      <source>Ground-wave coverage</source>
      <translation>تغطية الموجة الأرضية</translation>
    </message>
    <message>
      <location filename="../engine/jobs/groundwavecoverage.py" />
      <source>It needs transmitters as points, with their frequency and power.</source>
      <translation>تحتاج إلى مرسلات كنقاط، مع ترددها وقدرتها.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/groundwavecoverage.py" />
      <source>Maps the ground wave of transmitters from 10 kHz to 30 MHz by ITU-R P.368-10.</source>
      <translation>ترسم خريطة الموجة الأرضية للمرسلات من 10 kHz إلى 30 MHz وفق ITU-R P.⁠368-⁠10.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/groundwavecoverage.py" />
      <source>Each transmitter's frequency and power come from columns such as frequency_khz and power_kw, or from this dialog. Every pixel has its own path over the ground polygons (Millington's method). Without a ground layer, the built-in coastline divides land from sea.</source>
      <translation>يؤخذ تردد كل مرسل وقدرته من أعمدة مثل frequency_khz و power_kw، أو من مربع الحوار هذا. ولكل بكسل مسيره الخاص فوق مضلعات الأرض (طريقة ميلينغتون). وعند غياب طبقة الأرض يفصل خط الساحل المدمج بين اليابسة والبحر.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/groundwavecoverage.py" />
      <source>Field strength is the median in dB(µV/m). The SNR, in dB, is against the atmospheric and man-made noise of P.372, with a band for each month and hour. The best server is the transmitter with the strongest field.</source>
      <translation>شدة المجال هي الوسيط بوحدة ‪dB(µV/m)‬. وتُحسب نسبة SNR، بوحدة dB، إزاء الضوضاء الجوية والاصطناعية وفق P.⁠372، بشريط لكل شهر وساعة. والمرسل الأفضل هو صاحب أقوى مجال.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/groundwavecoverage.py" />
      <source>The advanced parameters give the field for a percentage of places and days, or for winter or summer (P.1321), and describe masts and tower arrays. The margin is that over the service's required SNR and minimum field, whichever is tighter.</source>
      <translation>تعطي المعلمات المتقدمة المجال لنسبة مئوية من الأماكن والأيام، أو للشتاء أو الصيف (P.⁠1321)، وتصف الصواري وصفائف الأبراج. والهامش هو الزيادة على نسبة SNR المطلوبة للخدمة أو على مجالها الأدنى، أيهما أشد.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/groundwavecoverage.py" />
      <source>Limits: up to 10 000 km, and antennas up to 50 m above the ground. Buildings and the night's sky wave are not included. A pixel holds the value at its centre. The log gives the ground under each transmitter: check it for coast stations.</source>
      <translation>الحدود: حتى 10 000 km، وهوائيات حتى 50 m فوق الأرض. المباني والموجة الأيونوسفيرية الليلية غير مشمولة. يحمل البكسل القيمة عند مركزه. ويذكر السجل نوع الأرض تحت كل مرسل: تحقق منه للمحطات الساحلية.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/groundwavepaths.py" />
      <source>Ground-wave paths</source>
      <translation>مسيرات الموجة الأرضية</translation>
    </message>
    <message>
      <location filename="../engine/jobs/groundwavepaths.py" />
      <source>It needs transmitters with their frequency and power, and receivers, as points.</source>
      <translation>تحتاج إلى مرسلات مع ترددها وقدرتها، ومستقبلات، كنقاط.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/groundwavepaths.py" />
      <source>Computes the ground wave between transmitters and receivers by ITU-R P.368-10.</source>
      <translation>تحسب الموجة الأرضية بين المرسلات والمستقبِلات وفق ITU-R P.⁠368-⁠10.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/groundwavepaths.py" />
      <source>Each geodesic is split where the ground changes. The paths carry the field in dB(µV/m), the basic transmission loss and the SNR in dB, with a feature for each month and hour. The report plots the field against distance.</source>
      <translation>يُقسم كل خط جيوديسي حيث يتغير نوع الأرض. تحمل المسيرات المجال بوحدة ‪dB(µV/m)‬، وخسارة الإرسال الأساسية ونسبة SNR بوحدة dB، بميزة لكل شهر وساعة. ويرسم التقرير المجال بدلالة المسافة.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/groundwavepaths.py" />
      <source>The advanced parameters give the field for a percentage of places and days, or for winter or summer (P.1321). The night's values are the sky wave of P.1147, both waves together, the rate and length of fades, and the delay of each E and F mode.</source>
      <translation>تعطي المعلمات المتقدمة المجال لنسبة مئوية من الأماكن والأيام، أو للشتاء أو الصيف (P.⁠1321). وقيم الليل هي الموجة الأيونوسفيرية وفق P.⁠1147، والموجتان معاً، ومعدل الخبو ومدته، وتأخر كل أسلوب من أساليب E و F.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/groundwavepaths.py" />
      <source>Limits: 10 kHz to 30 MHz, 1 m to 10 000 km, and antennas up to 50 m above the ground. A path outside that range has NULL results.</source>
      <translation>الحدود: من 10 kHz إلى 30 MHz، ومن 1 m إلى 10 000 km، وهوائيات حتى 50 m فوق الأرض. ونتائج المسير الخارج عن هذا النطاق تكون NULL.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/hfcircuits.py" />
      <source>HF circuits</source>
      <translation>دارات HF</translation>
    </message>
    <message>
      <location filename="../engine/jobs/hfcircuits.py" />
      <source>It needs transmitters and receivers as points, the frequencies to choose from, a month and the year. The method is ITU-R P.533.</source>
      <translation>تحتاج الأداة إلى مرسلات ومستقبلات كنقاط، والترددات التي يُختار منها، وشهر، والسنة. والطريقة هي ITU-R P.533.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/hfcircuits.py" />
      <source>On which HF frequency, and at which hour, does a link work?</source>
      <translation>على أي تردد HF، وفي أي ساعة، تعمل الوصلة؟</translation>
    </message>
    <message>
      <location filename="../engine/jobs/hfcircuits.py" />
      <source>Each pair, month, hour and frequency is a line with its MUFs and LUF in MHz, field in dB(µV/m), power in dBW, SNR in dB and reliability in percent. The report gives the best frequency for each hour, and charts MUF, LUF and reliability through the day.</source>
      <translation>لكل زوج وشهر وساعة وتردد خط يحمل قيم MUF و LUF بوحدة MHz، والمجال بوحدة dB(µV/m)، والقدرة بوحدة dBW، ونسبة الإشارة إلى الضوضاء بوحدة dB، والاعتمادية بالنسبة المئوية. ويعطي التقرير أفضل تردد لكل ساعة، ويرسم MUF و LUF والاعتمادية على مدار اليوم.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/hfcircuits.py" />
      <source>Columns on either layer, such as frequency_mhz, month, hour_utc, r12 and long_path, give each row its own values.</source>
      <translation>تعطي أعمدة في أي من الطبقتين، مثل frequency_mhz و month و hour_utc و r12 و long_path، كل صف قيمه الخاصة.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/hfcoverage.py" />
      <source>HF coverage</source>
      <translation>تغطية HF</translation>
    </message>
    <message>
      <location filename="../engine/jobs/hfcoverage.py" />
      <source>It needs transmitters as points, a frequency from 2 to 30 MHz, a month, an hour and the year. The method is ITU-R P.533.</source>
      <translation>تحتاج الأداة إلى مرسلات كنقاط، وتردد من 2 إلى 30 MHz، وشهر، وساعة، والسنة. والطريقة هي ITU-R P.533.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/hfcoverage.py" />
      <source>Where is an HF transmitter heard, how reliably, and on which frequency best?</source>
      <translation>أين يُسمع مرسل HF، وبأي اعتمادية، وعلى أي تردد يكون أفضل؟</translation>
    </message>
    <message>
      <location filename="../engine/jobs/hfcoverage.py" />
      <source>There is a band for each month, hour and frequency. Field strength is in dB(µV/m) and the SNR in dB. Reliability is the percentage of time for which the required SNR is met. The best frequency is the most reliable one of your list.</source>
      <translation>يوجد شريط لكل شهر وساعة وتردد. شدة المجال بوحدة ‪dB(µV/m)‬ ونسبة SNR بوحدة dB. والاعتمادية هي النسبة المئوية من الوقت التي تتحقق فيها نسبة SNR المطلوبة. وأفضل تردد هو أعلى ترددات قائمتك اعتمادية.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/hfcoverage.py" />
      <source>Columns such as frequency_mhz, power_kw and hour_utc give each transmitter its own values. Without an extent, the map covers the world in pixels of half a degree.</source>
      <translation>تعطي أعمدة مثل frequency_mhz و power_kw و hour_utc كل مرسل قيمه الخاصة. وإن لم يُحدَّد المدى غطت الخريطة العالم ببكسلات حجمها نصف درجة.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/hfinterference.py" />
      <source>HF interference</source>
      <translation>تداخل HF</translation>
    </message>
    <message>
      <location filename="../engine/jobs/hfinterference.py" />
      <source>It needs the wanted transmitter and the other stations as points, a month, an hour and the year. A whole season from “Import transmitters” can be both layers: then name the broadcast by its frequency and site.</source>
      <translation>تحتاج الأداة إلى المرسل المطلوب والمحطات الأخرى كنقاط، وشهر، وساعة، والسنة. ويمكن أن يكون موسم كامل من «استيراد المرسلات» هو الطبقتين معاً: عندئذ حدّد البث بتردده وموقعه.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/hfinterference.py" />
      <source>Where is my HF broadcast heard clear of the other stations, and which is the worst?</source>
      <translation>أين يُسمع بثي على HF خالياً من المحطات الأخرى، وأيها الأسوأ؟</translation>
    </message>
    <message>
      <location filename="../engine/jobs/hfinterference.py" />
      <source>Stations count if they are within 20 kHz and on the air at the same moment. The ratio is the signal over their sum, in dB, with adjacent channels weakened as a receiver does. The reliability is the lesser of those against noise and against interference.</source>
      <translation>تُحسب المحطات إذا كانت ضمن 20 kHz وتبث في اللحظة نفسها. والنسبة هي الإشارة إلى مجموعها بوحدة dB، مع إضعاف القنوات المجاورة كما يفعل المستقبل. والاعتمادية هي الأقل من الاعتماديتين إزاء الضوضاء وإزاء التداخل.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/hfinterference.py" />
      <source>The ratios for adjacent channels and the spread of the interference are from memory of ITU-R BS.560 and P.842, and are unverified.</source>
      <translation>نسب القنوات المجاورة وتشتت التداخل مأخوذة من الذاكرة عن ITU-R BS.560 و P.842، ولم يُتحقق منها.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/importground.py" />
      <source>Import ground</source>
      <translation>استيراد الأرض</translation>
    </message>
    <message>
      <location filename="../engine/jobs/importground.py" />
      <source>It needs a raster of conductivity, or the FCC's file m3.seq.</source>
      <translation>تحتاج إلى طبقة نقطية للموصلية، أو ملف m3.seq من FCC.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/importground.py" />
      <source>Turns a conductivity raster, or the FCC's map M3, into a ground layer.</source>
      <translation>يحوّل بيانات الإيصالية النقطية، أو خريطة FCC المسماة M3، إلى طبقة للأرض.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/importground.py" />
      <source>A raster may be in any CRS, and in S/m, mS/m or log₁₀ S/m; if it does not name its unit, the tool asks. Continuous values are rounded to ten classes in each decade. For a raster of land cover, fill in the table of classes.</source>
      <translation>يجوز أن تكون البيانات النقطية بأي نظام مرجعي، وبوحدة S/m أو mS/m أو log₁₀ S/m؛ وإن لم تذكر وحدتها سألت الأداة عنها. تُقرَّب القيم المتصلة إلى عشر فئات في كل عقد. ولبيانات الغطاء الأرضي املأ جدول الفئات.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/importground.py" />
      <source>The FCC offers m3.seq (USA and Canada) and m3hw.seq (Hawaii) on its page about the M3 map of ground conductivity. Its r2.seq cannot be read.</source>
      <translation>تتيح FCC الملفين m3.seq (الولايات المتحدة وكندا) وm3hw.seq (هاواي) في صفحتها عن خريطة M3 لإيصالية الأرض. ولا يمكن قراءة ملفها r2.seq.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/importground.py" />
      <source>The polygons have the columns conductivity_s_m and permittivity. Cells without a value get no polygon. The limits are 100 million cells, 30 000 patches and 500 000 corners.</source>
      <translation>للمضلعات العمودان conductivity_s_m وpermittivity. ولا مضلع للخلايا التي بلا قيمة. الحدود: 100 مليون خلية و30 000 رقعة و500 000 ركن.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/importtransmitters.py" />
      <source>Import transmitters</source>
      <translation>استيراد المرسلات</translation>
    </message>
    <message>
      <location filename="../engine/jobs/importtransmitters.py" />
      <source>It needs a file with a position for each station.</source>
      <translation>تحتاج إلى ملف فيه موقع لكل محطة.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/importtransmitters.py" />
      <source>Turns a CSV, text or spreadsheet list of stations into a layer of transmitters.</source>
      <translation>تحوّل قائمة محطات في ملف CSV أو ملف نصي أو جدول بيانات إلى طبقة مرسلات.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/importtransmitters.py" />
      <source>The points are in EPSG:4326, with the columns name, frequency_khz and power_kw. The list's other columns are kept. The separator, the header and the decimal mark are found, and positions may be written as 51.5 or 51°30'N.</source>
      <translation>تكون النقاط بالنظام EPSG:4326، ولها الأعمدة name و frequency_khz و power_kw، ويُحتفظ بسائر أعمدة القائمة. يُكتشف الفاصل والترويسة والعلامة العشرية تلقائياً، ويمكن كتابة المواقع بالشكل 51.5 أو ‪51°30'N‬.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/importtransmitters.py" />
      <source>A unit in a header or in the values identifies a column, in any language. Without one, a column is read in the only unit that puts it in range (10 kHz to 30 MHz; up to 20 MW), and the log says so. Otherwise the tool stops and names the advanced parameter that settles the doubt.</source>
      <translation>يُعرف العمود من الوحدة المذكورة في ترويسته أو قيمه، بأي لغة. فإن لم تُذكر قُرئ بالوحدة الوحيدة التي تجعله ضمن النطاق (من 10 kHz إلى 30 MHz؛ وحتى 20 MW)، وذُكر ذلك في السجل. وإلا توقفت الأداة وسمّت المعلمة المتقدمة التي تزيل اللبس.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/importtransmitters.py" />
      <source>An HF season is read from the HFCC's ZIP, or from its schedule beside site.txt and antenna.txt, with each row's times, dates, antenna and mode.</source>
      <translation>يُقرأ موسم HF من ملف ZIP الصادر عن HFCC، أو من جدوله إلى جانب site.txt و antenna.txt، مع أوقات كل صف وتواريخه وهوائيه وأسلوبه.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/importtransmitters.py" />
      <source>Rows that cannot be read are listed in the log with their line numbers. The limits are 100 000 rows and 50 MB.</source>
      <translation>تُدرج في السجل الصفوف التي تتعذر قراءتها مع أرقام أسطرها. الحد الأقصى 100 000 صف و50 MB.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/interference.py" />
      <source>Interference and usable field</source>
      <translation>التداخل والمجال القابل للاستعمال</translation>
    </message>
    <message>
      <location filename="../engine/jobs/interference.py" />
      <source>It needs the wanted and the interfering stations as points, with frequency and power.</source>
      <translation>تحتاج إلى المحطات المطلوبة والمتداخلة كنقاط، مع التردد والقدرة.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/interference.py" />
      <source>Maps the field that a station needs among co-channel and adjacent-channel stations.</source>
      <translation>ترسم خريطة المجال الذي تحتاج إليه محطة وسط محطات القناة نفسها والقنوات المجاورة.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/interference.py" />
      <source>Each interferer's field, with its sky wave at night, is raised by the protection ratio for its offset in frequency. These add with the service's minimum field as powers, or by an exclusion rule, to the usable field in dB(µV/m). Where the margin, in dB, is 0 or more, the place is served. AM is not served in its own fading zone.</source>
      <translation>يُرفع مجال كل مصدر تداخل، مع موجته الأيونوسفيرية ليلاً، بنسبة الحماية الموافقة لتخالف تردده. وتُجمع هذه مع المجال الأدنى للخدمة كقدرات، أو بقاعدة استبعاد، لتعطي المجال القابل للاستعمال بوحدة dB(µV/m). ويكون المكان مخدوماً حيث الهامش 0 dB أو أكثر. ولا تُخدم AM في منطقة خبوها.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/interference.py" />
      <source>A typed antenna pattern, mast height or tower array describes the wanted station only. With several wanted stations, a pixel has the values of its best server.</source>
      <translation>ما يُكتب من مخطط إشعاع أو ارتفاع صارٍ أو صفيف أبراج يصف المحطة المطلوبة وحدها. وعند تعدد المحطات المطلوبة يحمل البكسل قيم المرسل الأفضل فيه.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/interference.py" />
      <source>Limits: 150 to 1700 kHz at night, and offsets up to 20 kHz. Within 50 km the sky wave is extrapolated.</source>
      <translation>الحدود: من 150 إلى 1700 kHz ليلاً، وتخالف في التردد حتى 20 kHz. وضمن 50 km تُقدَّر الموجة الأيونوسفيرية بالاستكمال الخارجي.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/lowanglefading.py" />
      <source>Low-angle fading</source>
      <translation>الخبو عند الزوايا المنخفضة</translation>
    </message>
    <message>
      <location filename="../engine/jobs/lowanglefading.py" />
      <source>It needs a satellite or an elevation, a frequency, and pL from the maps of P.453. Earth stations are optional.</source>
      <translation>يتطلب ساتلاً أو زاوية ارتفاع، وتردداً، وقيمة pL من خرائط P.453. والمحطات الأرضية اختيارية.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/lowanglefading.py" />
      <source>Computes clear-air fading on satellite paths below 5° of elevation, by ITU-R P.618.</source>
      <translation>تحسب الخبو في الجو الصافي على المسيرات الساتلية دون زاوية ارتفاع 5°، وفق ITU-R P.⁠618.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/lowanglefading.py" />
      <source>The fade, in dB, joins beam spreading, scintillation and multipath; from 5° up it is the scintillation alone. It comes as a map with a band for each satellite, and for any earth stations as columns. A negative fade is an enhancement.</source>
      <translation>يجمع الخبو، بوحدة dB، بين تمديد الحزمة والتلألؤ وتعدد المسيرات؛ ومن 5° فصاعداً يقتصر على التلألؤ. يُعطى في خريطة بشريط لكل ساتل، وفي أعمدة للمحطات الأرضية إن وُجدت. والخبو السالب تعزيز للإشارة.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/lowanglefading.py" />
      <source>Limits: 1 to 45 GHz and 0.5° or more; beyond them the method is extended, with a warning. Rain, gas and cloud are not included. The result rests on your value of pL.</source>
      <translation>الحدود: من 1 إلى 45 GHz، و0.5° أو أكثر؛ وخارجها تُوسَّع الطريقة مع تحذير. المطر والغازات والسحب غير مشمولة. وتتوقف النتيجة على قيمة pL التي تحددها.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/nightcoverage.py" />
      <source>Night coverage and fading zone</source>
      <translation>التغطية الليلية ومنطقة الخبو</translation>
    </message>
    <message>
      <location filename="../engine/jobs/nightcoverage.py" />
      <source>Maps LF and MF coverage at night: the sky wave of ITU-R P.1147 with the ground wave.</source>
      <translation>ترسم خريطة تغطية LF و MF ليلاً: الموجة الأيونوسفيرية وفق ITU-R P.⁠1147 مع الموجة الأرضية.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/nightcoverage.py" />
      <source>The sky wave has the hourly, solar and polarisation losses and the antenna's vertical pattern. The field strength, in dB(µV/m), is the power sum of both waves, for any percentage of the time (P.1321). Its quantiles are exact: Table 2 of P.1321 is inconsistent and is not used.</source>
      <translation>تشمل الموجة الأيونوسفيرية الخسارة الساعية والشمسية وخسارة الاستقطاب ومخطط الإشعاع الرأسي للهوائي. وشدة المجال، بوحدة ‪dB(µV/m)‬، هي مجموع قدرتي الموجتين، لأي نسبة مئوية من الوقت (P.⁠1321). ومئيناتها دقيقة: فالجدول 2 في P.⁠1321 غير متسق ولا يُستعمل.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/nightcoverage.py" />
      <source>The fading zone is where the median ground wave is within 8 dB of the median sky wave. The delay, in ms, is that of a mode after the ground wave. Without an hour, the map is for the reference time of the night and the noise of local midnight.</source>
      <translation>منطقة الخبو هي حيث لا يزيد الفرق بين وسيط الموجة الأرضية ووسيط الموجة الأيونوسفيرية على 8 dB. والتأخر، بوحدة ms، هو تأخر الأسلوب عن الموجة الأرضية. وإن لم تُحدَّد ساعة كانت الخريطة للوقت المرجعي لليل ولضوضاء منتصف الليل المحلي.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/nightcoverage.py" />
      <source>Limits: 150 to 1700 kHz, and up to 10 000 km. Within 50 km the sky wave is extrapolated, and in daylight it is nodata.</source>
      <translation>الحدود: من 150 إلى 1700 kHz، وحتى 10 000 km. ضمن 50 km تُقدَّر الموجة الأيونوسفيرية بالاستكمال الخارجي، وفي ضوء النهار تكون بلا بيانات.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/nongsoavailability.py" />
      <source>Non-geostationary availability</source>
      <translation>تيسر السواتل غير المستقرة بالنسبة إلى الأرض</translation>
    </message>
    <message>
      <location filename="../engine/jobs/nongsoavailability.py" />
      <source>It needs a frequency, a fade margin, and the orbits: a Walker pattern (altitude, inclination, satellites, planes and phasing) or a file of TLE or OMM elements.</source>
      <translation>يتطلب تردداً وهامش خبو والمدارات: نمط ووكر (الارتفاع والميل والسواتل والمستويات وفرق الطور) أو ملف عناصر TLE أو OMM.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/nongsoavailability.py" />
      <source>Tells for how much of the time a non-geostationary constellation is in view and its link holds, by ITU-R P.618.</source>
      <translation>يبيّن نسبة الوقت التي تُرى فيها كوكبة غير مستقرة بالنسبة إلى الأرض وتصمد فيها وصلتها، وفق ITU-R P.618.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/nongsoavailability.py" />
      <source>The outage at each elevation is weighted by the time that the satellite, or the highest of a constellation, spends there. The map's three bands, and the stations' columns, give the availability while a satellite is above the lowest elevation, the availability of all time, and the time in view.</source>
      <translation>يُرجَّح الانقطاع عند كل زاوية ارتفاع بالوقت الذي يقضيه عندها الساتل، أو أعلى سواتل الكوكبة. وتعطي أشرطة الخريطة الثلاثة وأعمدة المحطات التيسر أثناء وجود ساتل فوق أدنى زاوية ارتفاع، والتيسر من كامل الوقت، ووقت الرؤية.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/nongsoavailability.py" />
      <source>Limits: 1 to 55 GHz and 5° or more. At each elevation an outage under 0.001% counts as 0.001%, and one of 50% or more as 100%. Without planes or elements, a constellation is only roughly described.</source>
      <translation>الحدود: من 1 إلى 55 GHz، و5° أو أكثر. عند كل زاوية ارتفاع يُحسب الانقطاع الأقل من 0.001% على أنه 0.001%، والبالغ 50% أو أكثر على أنه 100%. ودون مستويات أو عناصر يكون وصف الكوكبة تقريبياً فقط.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/preview/table.py" />
      <source>Name</source>
      <translation>الاسم</translation>
    </message>
    <message>
      <location filename="../engine/jobs/preview/table.py" />
      <source>Position</source>
      <translation>الموقع</translation>
    </message>
    <message>
      <location filename="../engine/jobs/preview/table.py" />
      <source>Power at night (kW)</source>
      <translation>القدرة ليلاً (kW)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/preview/table.py" />
      <source>Days of the week</source>
      <translation>أيام الأسبوع</translation>
    </message>
    <message>
      <location filename="../engine/jobs/preview/table.py" />
      <source>Column</source>
      <translation>العمود</translation>
    </message>
    <message>
      <location filename="../engine/jobs/preview/table.py" />
      <source>Values</source>
      <translation>القيم</translation>
    </message>
    <message>
      <location filename="../engine/jobs/preview/table.py" />
      <source>Read as</source>
      <translation>يُقرأ على أنه</translation>
    </message>
    <message>
      <location filename="../engine/jobs/preview/table.py" />
      <source>Unit</source>
      <translation>الوحدة</translation>
    </message>
    <message>
      <location filename="../engine/jobs/preview/table.py" />
      <source>First value as read</source>
      <translation>أول قيمة كما قُرئت</translation>
    </message>
    <message>
      <location filename="../engine/jobs/preview/table.py" />
      <source>{tool} takes no settings from columns.</source>
      <translation>لا تأخذ {tool} إعدادات من الأعمدة.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/preview/table.py" />
      <source>Give the other layers too, to see all that is read.</source>
      <translation>أعطِ الطبقات الأخرى أيضاً لترى كل ما يُقرأ.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/preview/table.py" />
      <source>Not used</source>
      <translation>غير مستعمل</translation>
    </message>
    <message>
      <location filename="../engine/jobs/radionoise.py" />
      <source>Radio noise</source>
      <translation>الضوضاء الراديوية</translation>
    </message>
    <message>
      <location filename="../engine/jobs/radionoise.py" />
      <source>It needs a frequency.</source>
      <translation>تحتاج إلى تردد.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/radionoise.py" />
      <source>Maps atmospheric, man-made and galactic noise from 10 kHz to 30 MHz by ITU-R P.372.</source>
      <translation>ترسم خريطة الضوضاء الجوية والاصطناعية والمجرّية من 10 kHz إلى 30 MHz وفق ITU-R P.⁠372.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/radionoise.py" />
      <source>The map has a band for each month and hour, and covers the world unless an extent is given. The atmospheric maps change by quarter of the year.</source>
      <translation>للخريطة شريط لكل شهر وساعة، وتغطي العالم ما لم يُحدَّد مدى. وتتغير خرائط الضوضاء الجوية كل ربع سنة.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/radionoise.py" />
      <source>Limits: man-made noise is one class for the whole map, and is extrapolated below 300 kHz. The total is the power sum that an SNR uses; with CORRECTED off, it is the log-normal sum of the ITU's software, which can differ by 3 dB.</source>
      <translation>الحدود: الضوضاء الاصطناعية فئة واحدة للخريطة كلها، وتُستكمل خارجياً دون 300 kHz. المجموع هو مجموع القدرات المستعمل في SNR؛ وعند إيقاف CORRECTED يكون المجموع اللوغاريتمي العادي لبرمجية الاتحاد، وقد يختلف بمقدار 3 dB.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/area_data.py" />
      <source>{setting} is empty. Choose an extent.</source>
      <translation>{setting} فارغ. اختر نطاقاً.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/area_data.py" />
      <source>{setting} holds nothing of the Earth. Check it, and the CRS that it names.</source>
      <translation>لا يحوي {setting} شيئاً من الأرض. تحقق منه ومن نظام الإحداثيات الذي يذكره.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/area_data.py" />
      <source>{product} comes from {address}.</source>
      <translation>يأتي {product} من {address}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/area_data.py" />
      <source>The download would be about {size} GB; the limit is 2 GB. Make {setting} smaller.</source>
      <translation>سيبلغ التنزيل نحو {size} GB؛ والحد 2 GB. صغّر {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/area_data.py" />
      <source>{output} would have more than {most} pixels. Make {setting} smaller.</source>
      <translation>سيزيد {output} على {most} بكسل. صغّر {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/area_data.py" />
      <source>These tiles hold land, but are not in the server's list, so they are sea at 0 m: {tiles}. If it is a mirror of some tiles only, use another.</source>
      <translation>في هذه البلاطات يابسة، لكنها ليست في قائمة الخادم، فتُعدّ بحراً على 0 m: {tiles}. إن كان مرآة لبعض البلاطات فقط فاستخدم غيره.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/area_data.py" />
      <source>{product}: {missing} of {count} tiles are to be downloaded, about {size} MB. They are kept in “{folder}”.</source>
      <translation>{product}: سيُنزَّل {missing} من {count} بلاطة، نحو {size} MB. وتُحفظ في «{folder}».</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/arrays.py" />
      <source>{setting} takes its place.</source>
      <translation>يحل {setting} محله.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/climate.py" />
      <source>{output} needs {setting}. Choose one, or switch it off.</source>
      <translation>يتطلب {output} تحديد {setting}. اختره، أو عطّل هذا الخيار.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/contour_table.py" />
      <source>“{layer}” has no contours: it needs polygons or lines.</source>
      <translation>لا أكفة في «{layer}»: يلزم مضلعات أو خطوط.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/contour_table.py" />
      <source>Left out of the footprint, for want of a level: {features}.</source>
      <translation>استُبعد من البصمة لغياب السوية: {features}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/contour_table.py" />
      <source>The footprint's levels are taken as EIRP in dBW.</source>
      <translation>عُدّت سويات البصمة قيم EIRP بوحدة dBW.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/contour_table.py" />
      <source>No level of “{layer}” is used: all its contours have {setting}.</source>
      <translation>لم تُستعمل أي سوية من «{layer}»: لجميع أكفتها قيمة {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/contour_table.py" />
      <source>Column “{column}” of “{layer}”: {problem} If it holds EIRP, name it “eirp_dbw”.</source>
      <translation>العمود «{column}» في «{layer}»: {problem} إن كان يحوي EIRP فسمِّه «eirp_dbw».</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/dem_tiles.py" />
      <source>{setting}: the tiles of “{layer}” differ in their unit of height: {first} and {second}. Convert them to one unit. If they have one already, name it in {unit}.</source>
      <translation>{setting}: تختلف بلاطات «{layer}» في وحدة الارتفاع: {first} و{second}. حوّلها إلى وحدة واحدة. وإذا كانت وحدتها واحدة أصلاً فحدّدها في {unit}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/earth_stations.py" />
      <source>{output} needs {setting}. Choose a layer, or skip that output.</source>
      <translation>يتطلب المخرَج {output} تحديد {setting}. اختر طبقة، أو تخطَّ هذا المخرَج.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/earth_stations.py" />
      <source>No map is made from the stations' columns. For one, type the settings instead.</source>
      <translation>لا تُرسم خريطة من أعمدة المحطات. للحصول على خريطة اكتب الإعدادات بدلاً من ذلك.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/estimated_ground.py" />
      <source>{setting}: “{layer}” lacks land that lies within reach, from about {distance} km. It counts as sea, which flatters the field beyond. Get the ground for a larger area, or lessen the radius.</source>
      <translation>{setting}: تنقص «{layer}» يابسة تقع ضمن المدى، بدءاً من نحو {distance} km. وهي تُعدّ بحراً، مما يبالغ في المجال بعدها. اجلب الأرض لمنطقة أكبر، أو قلّل نصف القطر.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/footprint_cautions.py" />
      <source>{setting}: the highest contour is only {level}. Such levels look like G/T in dB/K, but are used as EIRP in dBW. If they are G/T, choose the footprint of the EIRP.</source>
      <translation>{setting}: أعلى كفاف هو {level} فقط. تبدو هذه المستويات كأنها G/T بوحدة dB/K، لكنها تُستخدم على أنها EIRP بوحدة dBW. إذا كانت G/T فاختر بصمة EIRP.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/footprint_cautions.py" />
      <source>{setting}: the names in “{layer}” speak of G/T, but its contours are used for the EIRP. If they are G/T, choose the footprint of the EIRP.</source>
      <translation>{setting}: الأسماء في «{layer}» تشير إلى G/T، لكن أكفّتها تُستخدم لقيمة EIRP. إذا كانت G/T فاختر بصمة EIRP.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/footprint_cautions.py" />
      <source>These contours leap more than 40° from one point to the next: {features}. A leap between two points of the satellite's horizon is left out, and any other is drawn straight. Check the map, and correct those points.</source>
      <translation>تقفز هذه الأكفّة أكثر من 40° من نقطة إلى التي تليها: {features}. تُستبعد القفزة بين نقطتين على أفق الساتل، وتُرسم أي قفزة أخرى خطاً مستقيماً. راجع الخريطة وصحّح تلك النقاط.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/footprints.py" />
      <source>Give {first} or {second}, not both.</source>
      <translation>حدّد {first} أو {second}، لا كليهما.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/footprints.py" />
      <source>The footprint puts the satellite at {lon}° east.</source>
      <translation>تضع البصمة الساتل عند {lon}° شرقاً.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/footprints.py" />
      <source>Its text is not UTF-8. Save it as UTF-8.</source>
      <translation>نصه ليس بترميز UTF-8. احفظه بترميز UTF-8.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/footprints.py" />
      <source>It is neither GXT nor a map of contours that QGIS reads.</source>
      <translation>ليس ملف GXT ولا خريطة أكفة يقرؤها QGIS.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/footprints.py" />
      <source>Left out of the footprint, since their geometry is missing or cannot be read: {features}. Repair or remove them.</source>
      <translation>استُبعدت من البصمة لأن شكلها الهندسي مفقود أو تتعذر قراءته: {features}. أصلحها أو احذفها.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/footprints.py" />
      <source>{setting}: only band 1 is used.</source>
      <translation>‏{setting}: لا يُستعمل إلا الشريط 1.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/grid.py" />
      <source>The map lies off the Earth. Check that EXTENT is given in the CRS that it names.</source>
      <translation>تقع الخريطة خارج الأرض. تحقق من أن EXTENT معطى بنظام الإحداثيات المذكور فيه.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/grid.py" />
      <source>{setting} is “{value}”, which is no known CRS. Choose one from the list.</source>
      <translation>قيمة {setting} هي «‪{value}‬»، وليست نظام إحداثيات معروفاً. اختر نظاماً من القائمة.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/ground.py" />
      <source>Invalid polygons repaired: {count}.</source>
      <translation>عدد المضلعات غير الصالحة التي أُصلحت: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/ground.py" />
      <source>QGIS's map of countries was not found, so all land is fitted as one. The result holds the ground within {distance} km of the paths. To fit parts of it, give {setting}.</source>
      <translation>لم يُعثر على خريطة البلدان في QGIS، لذا تجري المواءمة لليابسة كلها كوحدة واحدة. وتضم النتيجة الأرض الواقعة ضمن {distance} km من المسيرات. لمواءمة أجزاء منها، حدّد {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/ground.py" />
      <source>{feature} reaches beyond 90° of latitude or round the Earth. Longitude and latitude may be swapped, or the layer's CRS may be wrong.</source>
      <translation>تمتد {feature} إلى ما بعد خط العرض 90° أو تلتف حول الأرض. قد يكون خط الطول وخط العرض متبادلين، أو نظام إحداثيات الطبقة خاطئاً.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/ground.py" />
      <source>No polygon of “{layer}” lies within reach: all is background. Check its CRS.</source>
      <translation>لا يقع أي مضلع من «{layer}» ضمن منطقة الحساب: فكلها خلفية. تحقق من نظام إحداثيات الطبقة.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/ground.py" />
      <source>Ground: the coastline that ships with QGIS, with lakes as land; land is {ground}.</source>
      <translation>الأرض: خط الساحل المرفق مع QGIS، مع عدّ البحيرات يابسة؛ ونوع اليابسة: {ground}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/ground.py" />
      <source>Ground: the built-in coastline (GSHHG), with ice sheets and large lakes; land is {ground}.</source>
      <translation>الأرض: خط الساحل المدمج (GSHHG)، مع الصفائح الجليدية والبحيرات الكبيرة؛ ونوع اليابسة: {ground}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/ground.py" />
      <source>{setting} needs QGIS's file world_map.gpkg, which was not found. Leave the setting off, or name the folder where QGIS is installed in the environment variable QGIS_PREFIX_PATH.</source>
      <translation>يحتاج {setting} إلى الملف world_map.gpkg من QGIS، ولم يُعثر عليه. اترك هذا الإعداد معطّلاً، أو حدّد مجلد تثبيت QGIS في متغير البيئة QGIS_PREFIX_PATH.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/ground.py" />
      <source>Ground under {name}: {ground}.</source>
      <translation>نوع الأرض تحت {name}‏: {ground}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/ground.py" />
      <source>Ground under {name}: {ground}, the background.</source>
      <translation>نوع الأرض تحت {name}‏: {ground}، وهي الخلفية.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/ground.py" />
      <source>Masts that lie in the sea on the built-in coastline: {count} ({names}). On land, {shift} km from the shore, the field over the sea would differ by up to {change} dB. Correct the position of a mast that stands on land.</source>
      <translation>الصواري الواقعة في البحر وفق خط الساحل المدمج: {count} ({names}). على اليابسة، على بعد {shift} km من الشاطئ، يختلف المجال فوق البحر بما يصل إلى {change} dB. صحّح موقع الصاري القائم على اليابسة.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/ground.py" />
      <source>Masts so near the coast that their exact place matters: {count} ({names}). Moving one by {shift} km changes its field over the sea by up to {change} dB. Check the positions.</source>
      <translation>الصواري القريبة من الساحل بحيث يؤثر موقعها الدقيق: {count} ({names}). نقل أحدها مسافة {shift} km يغيّر مجاله فوق البحر بما يصل إلى {change} dB. تحقق من المواقع.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/ground_constants.py" />
      <source>{source}: {value} S/m conducts like sea water. If mS/m was meant, divide by 1000.</source>
      <translation>‏{source}: القيمة ‪{value} S/m‬ تماثل إيصالية ماء البحر. إن كان المقصود mS/m فاقسم على 1000.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/ground_constants.py" />
      <source>Polygons of the atlas without a value are left to the background.</source>
      <translation>تُترك للخلفية مضلعات الأطلس التي بلا قيمة.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/ground_constants.py" />
      <source>{table} is filled in, so choose the column that it applies to in {setting}.</source>
      <translation>الجدول {table} مملوء، فاختر العمود الذي ينطبق عليه في {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/ground_constants.py" />
      <source>“{layer}” has no column of conductivity or ground, so every polygon is {ground}.</source>
      <translation>ليس في «{layer}» عمود للإيصالية أو لنوع الأرض، فيُعد كل مضلع: {ground}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/ground_constants.py" />
      <source>No ground is given (NULL) for {features}: {ground} serves.</source>
      <translation>نوع الأرض غير محدد (NULL) في {features}، فيُستعمل: {ground}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/ground_constants.py" />
      <source>{table} has no row for the classes {classes}, as in {features}. Add them, or type a value for {setting} to serve there.</source>
      <translation>ليس في الجدول {table} صف للفئات {classes}، كما في {features}. أضفها، أو اكتب قيمة في {setting} لتُستعمل هناك.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/ground_constants.py" />
      <source>The conductivity is empty (NULL) for {features}. Fill it in, or type a value for {setting} to serve there.</source>
      <translation>الإيصالية فارغة (NULL) في {features}. املأها، أو اكتب قيمة في {setting} لتُستعمل هناك.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/ground_import.py" />
      <source>{setting} has no effect on the FCC's map.</source>
      <translation>لا أثر للمعلمة {setting} في خريطة FCC.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/ground_import.py" />
      <source>{table} has no row for the classes {classes}. Add them, or type a value for {setting}.</source>
      <translation>ليس في {table} صف للفئات {classes}. أضفها، أو اكتب قيمة في {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/ground_import.py" />
      <source>No ground is given for the classes {classes}: {ground} serves.</source>
      <translation>لم يُحدَّد نوع أرض للفئات {classes}: يُستعمل {ground}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_cautions.py" />
      <source>Without {setting}, the antenna is turned along each path, for {features}. One that cannot be turned is up to 30 dB weaker off its beam: give its bearing.</source>
      <translation>دون {setting} يوجَّه الهوائي على امتداد كل مسير، لـ {features}. والهوائي الذي لا يمكن تدويره أضعف بما يصل إلى 30 dB خارج حزمته: حدّد اتجاهه.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_cautions.py" />
      <source>A file of type 14 holds the gain along the main beam alone, so that antenna is turned along each path, whatever its bearing.</source>
      <translation>لا يحوي ملف النوع 14 إلا الكسب على امتداد الحزمة الرئيسية، لذا يوجَّه ذلك الهوائي على امتداد كل مسير أياً كان اتجاهه.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_cautions.py" />
      <source>A log-periodic antenna is taken as {stand_in}, for {features}.</source>
      <translation>يُعامل الهوائي اللوغاريتمي الدوري على أنه {stand_in}، لـ {features}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_cautions.py" />
      <source>An antenna file made for {frequency} MHz is used far from that frequency.</source>
      <translation>يُستعمل ملف هوائي مُعدّ للتردد {frequency} MHz بعيداً عن ذلك التردد.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_cautions.py" />
      <source>A dipole lower than {height} wavelengths comes out 1 to 5 dB too good, since the ground's near field is left out: {features}.</source>
      <translation>ثنائي القطب الأدنى من {height} من طول الموجة يبدو أفضل من الواقع بمقدار 1 إلى 5 dB، لأن المجال القريب في الأرض غير محسوب: {features}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_cautions.py" />
      <source>The frequency is outside {low} to {high} times the antenna's design frequency, so the antenna is taken as built for it: {features}.</source>
      <translation>التردد خارج المدى من {low} إلى {high} من تردد تصميم الهوائي، فيُعدّ الهوائي مبنياً لهذا التردد: {features}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_cautions.py" />
      <source>The frequency is outside {low} to {high} times {setting}, where a real antenna does not work. Empty it for one that is built for each frequency.</source>
      <translation>التردد خارج المدى من {low} إلى {high} من {setting}، حيث لا يعمل هوائي حقيقي. اتركه فارغاً لهوائي مبني لكل تردد.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_circuits.py" />
      <source>Powers on different frequencies are added; no receiver hears that sum.</source>
      <translation>جُمعت قدرات على ترددات مختلفة؛ ولا يستقبل أي مستقبِل هذا المجموع.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_circuits.py" />
      <source>The best frequency is chosen from {setting}, which has only one.</source>
      <translation>يُختار أفضل تردد من {setting}، وليس هناك إلا تردد واحد.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_clashes.py" />
      <source>{setting}: no row of “{layer}” has all of “{value}”. Give the frequency in kHz, and words such as the site's code.</source>
      <translation>{setting}: لا يوجد في «{layer}» صف يحوي كل «{value}». أعطِ التردد بوحدة kHz، وكلمات مثل رمز الموقع.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_clashes.py" />
      <source>The broadcast is {features}.</source>
      <translation>البث هو {features}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_clashes.py" />
      <source>Taken to be a wanted station, by site and frequency: {features}.</source>
      <translation>عُدّت محطة مطلوبة بحسب الموقع والتردد: {features}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_ground_wave.py" />
      <source>{setting}: a horizontal antenna launches next to no ground wave. That of an isotropic vertical one is added, which is far too strong.</source>
      <translation>{setting}: الهوائي الأفقي لا يكاد يطلق موجة أرضية. تُضاف موجة هوائي رأسي متناحٍ، وهي أقوى من الواقع بكثير.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_ground_wave.py" />
      <source>The ground wave of P.368 is added to the sky wave.</source>
      <translation>تُضاف الموجة الأرضية وفق P.368 إلى الموجة الأيونوسفيرية.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_ground_wave.py" />
      <source>The ground wave is left out, but from a vertical antenna it would be the stronger: {field} dB(µV/m) at {distance} km on {frequency} MHz, for {name}. Choose a vertical antenna, or set {setting}.</source>
      <translation>الموجة الأرضية غير محسوبة، لكنها من هوائي رأسي ستكون الأقوى: {field} dB(µV/m) على بعد {distance} km عند {frequency} MHz، لـ {name}. اختر هوائياً رأسياً، أو اضبط {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_interferers.py" />
      <source>Settings of the interferers:</source>
      <translation>إعدادات المحطات المسببة للتداخل:</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_interferers.py" />
      <source>{count} of {listed} interferers are on the air on or next to a wanted channel.</source>
      <translation>{count} من {listed} محطة مسببة للتداخل تبث على قناة مطلوبة أو بجوارها.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_interferers.py" />
      <source>No interferer is on the air on or next to a wanted channel: only noise limits.</source>
      <translation>لا تبث أي محطة مسببة للتداخل على قناة مطلوبة أو بجوارها: الضوضاء وحدها هي القيد.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_interferers.py" />
      <source>Wanted stations are not added: each pixel shows the strongest.</source>
      <translation>لا تُجمع المحطات المطلوبة: كل بكسل يعرض أقواها.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_interferers.py" />
      <source>The interferers name no antenna, so they are taken as isotropic.</source>
      <translation>لم يُحدَّد هوائي للمحطات المسببة للتداخل، فتُعدّ متناحية.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_interferers.py" />
      <source>The protection ratios are those of AM against AM, and DRM is on the air here. Type {setting} for it; the adjacent channels stay those of AM.</source>
      <translation>نسب الحماية هي نسب AM مقابل AM، وهنا يُبث DRM. اكتب له {setting}؛ وتبقى القنوات المجاورة كما في AM.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_stations.py" />
      <source>Where the bearing is ND, the antenna is taken as isotropic.</source>
      <translation>حيث يكون الاتجاه ND يُعدّ الهوائي متناحياً.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_stations.py" />
      <source>Column “{column}” is read as the beam's azimuth, with the slew in it.</source>
      <translation>يُقرأ العمود «{column}» على أنه سمت الحزمة، متضمناً حرفها.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_stations.py" />
      <source>{setting} is not used, since another antenna is chosen.</source>
      <translation>لا تُستعمل قيمة {setting}، لأن هوائياً آخر قد اختير.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_stations.py" />
      <source>{setting} is empty for {feature}. Choose a file, or another antenna.</source>
      <translation>قيمة {setting} فارغة في {feature}. اختر ملفاً، أو هوائياً آخر.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_stations.py" />
      <source>“{file}” describes an antenna of BS.705, whose pattern is computed.</source>
      <translation>يصف «{file}» هوائياً من BS.705، ويُحسب مخططه.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_stations.py" />
      <source>“{file}” is of type {type}; its table peaks at {peak} dBi.</source>
      <translation>الملف «‪{file}‬» من النوع {type}؛ وذروة جدوله ‪{peak}‬ dBi.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_stations.py" />
      <source>Its first parameter, {gain} dB, is not added to the table.</source>
      <translation>لا تُضاف معلمته الأولى، ‪{gain}‬ dB، إلى الجدول.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_stations.py" />
      <source>Its first parameter, {gain} dB, is added to the table.</source>
      <translation>تُضاف معلمته الأولى، ‪{gain}‬ dB، إلى الجدول.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_stations.py" />
      <source>Column “{column}” holds a radiated power, which already includes the antenna's gain. Give the transmitter's power in a column “power_kw”, or choose the isotropic antenna.</source>
      <translation>يحتوي العمود «{column}» على قدرة مشعّة، وهي تتضمن كسب الهوائي أصلاً. ضع قدرة المرسل في عمود «power_kw»، أو اختر الهوائي المتناحي.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_stations.py" />
      <source>Column “{column}” holds a radiated power: the e.i.r.p. is {factor} times it.</source>
      <translation>يحتوي العمود «{column}» على قدرة مشعّة: والقدرة ‪e.i.r.p.‬ تساويها مضروبة في {factor}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_stations.py" />
      <source>Column “{column}” is not applied to an antenna that has its own pattern.</source>
      <translation>لا يُطبَّق العمود «{column}» على هوائي له مخططه الخاص.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_sunspots.py" />
      <source>{setting} does not give the sunspot number: the index that is given wins.</source>
      <translation>{setting} لا يعطي عدد الكلف الشمسي: الأولوية للمؤشر المُعطى.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_sunspots.py" />
      <source>Neither {year} nor a sunspot number is given, so R12 = {value} is assumed. Over a solar cycle the MUF is up to a third lower or higher.</source>
      <translation>لم يُعطَ {year} ولا عدد الكلف الشمسي، فيُفترض R12 = {value}. وعلى مدى دورة شمسية ينقص MUF أو يزيد بما يصل إلى الثلث.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_sunspots.py" />
      <source>R12 from the table of sunspots: {values}.</source>
      <translation>R12 من جدول الكلف الشمسي: {values}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_sunspots.py" />
      <source>predicted</source>
      <translation>متوقَّع</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_sunspots.py" />
      <source>observed</source>
      <translation>مرصود</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_sunspots.py" />
      <source>{first} and {second} both give the solar activity. Empty one of them.</source>
      <translation>يحدد كل من {first} و{second} النشاط الشمسي. أفرغ أحدهما.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_sunspots.py" />
      <source>{id} gives R12 = {value}.</source>
      <translation>تعطي {id} القيمة ‪R12 = {value}‬.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/hf_sunspots.py" />
      <source>Column “{column}” is read as R12, on the scale used before 2015. If it holds the number as published today, name it “ssn_v2”.</source>
      <translation>يُقرأ العمود «{column}» على أنه R12 بالمقياس المستعمل قبل عام 2015. فإن كان يحمل العدد كما يُنشر اليوم فسمِّه «ssn_v2».</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/interferers.py" />
      <source>The wanted stations are one network. Each needs {ratio} dB over the others, except that DRM signals add inside the guard interval.</source>
      <translation>المحطات المطلوبة شبكة واحدة. تحتاج كل منها إلى {ratio} dB فوق الأخريات، إلا أن إشارات DRM تُجمع داخل الفاصل الحارس.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/interferers.py" />
      <source>No interferer is on or next to a wanted channel: the minimum field alone holds.</source>
      <translation>لا توجد محطة مسببة للتداخل على قناة مطلوبة أو بجوارها: فيسري المجال الأدنى وحده.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/interferers.py" />
      <source>{count} of {listed} interferers are on or next to a wanted channel.</source>
      <translation>تقع على قناة مطلوبة أو بجوارها {count} من أصل {listed} من المحطات المسببة للتداخل.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/interferers.py" />
      <source>The wanted stations differ in {setting}. Interferers with no value of their own take {value} against all of them. For exact results, map each wanted station alone.</source>
      <translation>تختلف المحطات المطلوبة في {setting}. تأخذ المحطات المسببة للتداخل التي ليست لها قيمة خاصة القيمة {value} تجاهها جميعاً. للحصول على نتائج دقيقة، ارسم خريطة لكل محطة مطلوبة وحدها.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/interferers.py" />
      <source>Not counted as interference, though named otherwise, since they are on a wanted station's own mast and frequency: {features}.</source>
      <translation>لم تُحسب تداخلاً رغم اختلاف أسمائها، لأنها على صاري محطة مطلوبة وعلى ترددها: {features}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/interferers.py" />
      <source>Counted as interference, though on a wanted station's site and frequency: {features}. If that is the station itself, give both the same name.</source>
      <translation>احتُسبت تداخلاً مع أنها في موقع محطة مطلوبة وعلى ترددها: {features}. إن كانت هي المحطة نفسها فأعطِ الاثنتين الاسم نفسه.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/interferers.py" />
      <source>Protection of {wanted} from {unwanted}, {offset} kHz apart: {ratio} dB.</source>
      <translation>حماية {wanted} من {unwanted}، بتخالف ‪{offset}‬ kHz، هي ‪{ratio}‬ dB.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/interferers.py" />
      <source>The planning values have no protection of {wanted} from {unwanted}: what falls inside the wanted band counts as noise.</source>
      <translation>ليس في قيم التخطيط نسبة لحماية {wanted} من {unwanted}: فما يقع داخل النطاق المطلوب يُحتسب ضوضاء.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/interferers.py" />
      <source>Outside {range}, so counted with the ground wave alone: {features}.</source>
      <translation>خارج النطاق {range}، فاحتُسبت بالموجة الأرضية وحدها: {features}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/interferers.py" />
      <source>{setting} has no effect here unless {other} is on.</source>
      <translation>لا أثر لقيمة {setting} هنا ما لم يُفعَّل {other}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/interferers.py" />
      <source>The minimum field is at least the noise of P.372 plus the required SNR.</source>
      <translation>لا يقل المجال الأدنى عن ضوضاء P.⁠372 مضافاً إليها نسبة SNR المطلوبة.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/layers.py" />
      <source>There is no point for {features}. Give each a position, or filter it out.</source>
      <translation>لا توجد نقطة في {features}. حدّد موقعاً لكل منها، أو استبعدها بالتصفية.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/layers.py" />
      <source>Column “{column}” says {side} for {features}, but the point lies on the other side. Bring the file in with the tool “Import transmitters”.</source>
      <translation>يذكر العمود «{column}» الجهة {side} لـ {features}، لكن النقطة تقع في الجهة الأخرى. أدخل الملف بأداة «استيراد المرسلات».</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/layers.py" />
      <source>{setting}: “{layer}” has more than {most} points, the limit. Select or filter those that you need.</source>
      <translation>‏{setting}: يتجاوز عدد نقاط «{layer}» الحد الأقصى، وهو {most}. حدّد ما تحتاج إليه منها أو صفِّها.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/layers.py" />
      <source>{setting}: the CRS “{crs}” cannot be turned into longitude and latitude. Assign another.</source>
      <translation>‏{setting}: يتعذر تحويل نظام الإحداثيات «{crs}» إلى خطوط طول وعرض. عيّن نظاماً آخر.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/layers.py" />
      <source>The latitude of {feature} is {latitude}°, beyond 90°. Longitude and latitude may be swapped (x is the longitude), or the CRS may be wrong.</source>
      <translation>خط عرض {feature} هو ‪{latitude}°‬، ويتجاوز 90°. قد يكون خط الطول وخط العرض متبادلين (x هو خط الطول)، أو نظام الإحداثيات خاطئاً.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/layers.py" />
      <source>“{value}” counts westwards in LWPC's list, but QGIS counts eastwards.</source>
      <translation>تُحسب القيمة «‪{value}‬» غرباً في قائمة LWPC، أما QGIS فيحسب شرقاً.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/layers.py" />
      <source>Bring the file in with the tool “Import transmitters”.</source>
      <translation>استورد الملف بالأداة «استيراد المرسلات».</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/lfmf_maps.py" />
      <source>{share}% of the map is left to the background, {ground}.</source>
      <translation>تُرك {share}% من الخريطة للخلفية: {ground}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/lfmf_maps.py" />
      <source>The powers are added, but stations help each other only in DRM, inside its guard interval. For a synchronised network, use the interference tool.</source>
      <translation>تُجمع القدرات، لكن المحطات لا يعزز بعضها بعضاً إلا في DRM وداخل فاصله الحارس. للشبكة المتزامنة استعمل أداة التداخل.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/list_as_layer.py" />
      <source>{setting}: {problem} To choose how a list is read, run importtransmitters first, and give its output here.</source>
      <translation>{setting}: {problem} لاختيار طريقة قراءة القائمة شغّل importtransmitters أولاً وأعطِ ناتجها هنا.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/list_import.py" />
      <source>The list has neither a frequency nor a power, so it gives plain points.</source>
      <translation>ليس في القائمة تردد ولا قدرة، فهي تعطي نقاطاً فقط.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/list_import.py" />
      <source>Column “{column}”: {problem}</source>
      <translation>العمود «{column}»: {problem}</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/list_import.py" />
      <source>These look like sums, not stations: {features}. Delete them if they are.</source>
      <translation>تبدو هذه مجاميع لا محطات: {features}. احذفها إن كانت كذلك.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/list_import.py" />
      <source>No row of “{file}” can be read. Line {line}: {problem}</source>
      <translation>تتعذر قراءة جميع صفوف «‪{file}‬». السطر {line}‏: {problem}</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/list_import.py" />
      <source>Line {line} is left out. {problem} It reads: {text}</source>
      <translation>استُبعد السطر {line}‏. {problem} ونصه: {text}</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/list_import.py" />
      <source>{count} lines are left out for one reason. The first is line {line}. {problem} It reads: {text}</source>
      <translation>أُهمل {count} من الأسطر لسبب واحد. أولها السطر {line}. {problem} ونصه: {text}</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/list_import.py" />
      <source>Rows that could not be read: {count}, in lines {lines}.</source>
      <translation>عدد الصفوف التي تعذرت قراءتها: {count}، في الأسطر {lines}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/list_import.py" />
      <source>The FCC lists day and night as separate rows, which the tools tell apart by “period”. For licensed stations alone, filter the layer: "status" = 'LIC'.</source>
      <translation>تورد FCC النهار والليل في صفوف منفصلة، تميّزها الأدوات بالعمود «period». للمحطات المرخصة وحدها رشّح الطبقة: "status" = 'LIC'.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/list_positions.py" />
      <source>By day, {count} stations stand at the site in the columns “{first}” and “{second}”.</source>
      <translation>نهاراً تقع {count} محطات في الموقع المذكور في العمودين «{first}» و«{second}».</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/list_positions.py" />
      <source>Columns “{first}” and “{second}” are read as degrees, minutes and seconds (DDMMSS).</source>
      <translation>قُرئ العمودان «{first}» و«{second}» بالدرجات والدقائق والثواني (DDMMSS).</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/list_positions.py" />
      <source>In column “{column}” a positive latitude is read as south.</source>
      <translation>في العمود «{column}» يُقرأ خط العرض الموجب جنوباً.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/list_positions.py" />
      <source>In column “{column}” a positive longitude is read as west. See {setting}.</source>
      <translation>في العمود «{column}» يُقرأ خط الطول الموجب غرباً. انظر {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/list_positions.py" />
      <source>Column “{column}”: “{value}” could be east or west. Say which way it counts in the advanced parameter {setting}.</source>
      <translation>العمود «{column}»: قد تكون القيمة «‪{value}‬» شرقاً أو غرباً. حدّد اتجاهها في المعلمة المتقدمة {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/list_positions.py" />
      <source>Write it as 51.5, −0.12 or 51°30'N.</source>
      <translation>اكتبها بالشكل 51.5 أو ‪−0.12‬ أو ‪51°30'N‬.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/list_positions.py" />
      <source>Longitude and latitude may be swapped.</source>
      <translation>قد يكون خط الطول وخط العرض متبادلين.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/list_positions.py" />
      <source>For metres, set {setting}; for degrees and minutes, add N, S, E or W.</source>
      <translation>للأمتار اضبط {setting}؛ وللدرجات والدقائق أضف N أو S أو E أو W.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/list_positions.py" />
      <source>Column “{column}”: the latitude “{value}” is beyond 90°. Longitude and latitude may be swapped, in other rows too.</source>
      <translation>العمود «{column}»: خط العرض «‪{value}‬» يتجاوز 90°. قد يكون خط الطول وخط العرض متبادلين، وفي صفوف أخرى أيضاً.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/list_positions.py" />
      <source>Write it with a decimal point and no thousands separator.</source>
      <translation>اكتبها بنقطة عشرية ودون فاصل آلاف.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/list_positions.py" />
      <source>Column “{column}” is empty.</source>
      <translation>العمود «{column}» فارغ.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/list_positions.py" />
      <source>Column “{column}”: “{value}” cannot be this coordinate. {remedy}</source>
      <translation>العمود «{column}»: لا تصلح القيمة «‪{value}‬» لهذا الإحداثي. {remedy}</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/list_positions.py" />
      <source>No latitude and longitude were found in “{layer}”, so it cannot be mapped. Its columns are {columns}. Add columns “latitude” and “longitude”, or choose them in the advanced parameters {first} and {second}. If the headers look garbled, set ENCODING.</source>
      <translation>لم يُعثر على خط العرض وخط الطول في «{layer}»، فيتعذر وضعها على الخريطة. أعمدتها: {columns}. أضف العمودين «latitude» و«longitude»، أو اخترهما في المعلمتين المتقدمتين {first} و{second}. وإن بدت الترويسات مشوهة فاضبط ENCODING.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/list_quantities.py" />
      <source>Column “{column}” holds words such as “{value}”, not numbers. It is kept as it is.</source>
      <translation>يحتوي العمود «{column}» على كلمات مثل «‪{value}‬» لا على أعداد. أُبقي كما هو.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/list_quantities.py" />
      <source>{setting} = {value} serves for these lines: {lines}.</source>
      <translation>تُستعمل القيمة {setting} = ‪{value}‬ لهذه الأسطر: {lines}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/list_quantities.py" />
      <source>“{name}” is left empty (NULL) for these lines: {lines}.</source>
      <translation>تُرك «{name}» فارغاً (NULL) في هذه الأسطر: {lines}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/list_quantities.py" />
      <source>No column of numbers gives “{name}”, so it is left empty (NULL). Type a value for {setting}, here or when mapping, or choose a column in {choice}.</source>
      <translation>لا يوجد عمود أعداد يعطي «{name}»، فتُرك فارغاً (NULL). اكتب قيمة في {setting}، هنا أو عند رسم الخريطة، أو اختر عموداً في {choice}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/list_quantities.py" />
      <source>“{name}” is outside the models' range, as with {value}, in these lines: {lines}. They are imported; check the unit, or filter them out before mapping.</source>
      <translation>قيمة «{name}» خارج نطاق النماذج، مثل ‪{value}‬، في هذه الأسطر: {lines}. وقد استُوردت؛ تحقق من الوحدة، أو استبعدها بالتصفية قبل رسم الخريطة.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/low_angles.py" />
      <source>P.618 gives low-angle fading from 0.5° up; below that it is extended.</source>
      <translation>تعطي P.⁠618 الخبو عند الزوايا المنخفضة من 0.5° فصاعداً؛ ودون ذلك تُوسَّع الطريقة.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/low_angles.py" />
      <source>P.618 gives low-angle fading for 1 to 45 GHz; above that it is extended.</source>
      <translation>تعطي P.⁠618 الخبو عند الزوايا المنخفضة من 1 إلى 45 GHz؛ وفوق ذلك تُوسَّع الطريقة.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/map_size.py" />
      <source>The map was fitted on level ground. High ground beyond it may be served too.</source>
      <translation>ضُبط حجم الخريطة على أرض مستوية. قد تشمل الخدمة أيضًا المرتفعات الواقعة خارجها.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/map_size.py" />
      <source>The service goes on where this fitted map ends, so its area is too small. Give RADIUS_KM or EXTENT for a larger map.</source>
      <translation>تمتد الخدمة إلى ما بعد حدود هذه الخريطة المضبوطة تلقائيًا، لذا فمساحتها أقل من الحقيقية. حدّد RADIUS_KM أو EXTENT للحصول على خريطة أكبر.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/measured_fades.py" />
      <source>There is nothing to scale. Give {first} or {second}, typed or as a column.</source>
      <translation>لا يوجد ما يُقايَس. حدّد {first} أو {second}، كتابةً أو في عمود.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/measured_fades.py" />
      <source>{setting} is not given, so {value}° is assumed. The lower the path, the more the rain's attenuation depends on the tilt.</source>
      <translation>لم يُحدَّد {setting}، فافتُرضت {value}°. كلما انخفض المسير زاد اعتماد التوهين بالمطر على ميل الاستقطاب.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/measured_fades.py" />
      <source>{measured} cannot be scaled: {problem}</source>
      <translation>تتعذر مقايسة {measured}‏: {problem}</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/measured_fades.py" />
      <source>{second} must be higher than {first}: {features}.</source>
      <translation>يجب أن تكون قيمة {second} أعلى من {first}‏: {features}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/measurements.py" />
      <source>“{layer}” has no measured fields. Put them in a column “field_dbuv_m”, or choose theirs in {setting}.</source>
      <translation>ليس في «{layer}» مجالات مقيسة. ضعها في عمود «field_dbuv_m»، أو اختر عمودها في {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/measurements.py" />
      <source>Left out, for want of a measured field: {features}.</source>
      <translation>استُبعدت لعدم وجود مجال مقيس: {features}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/measurements.py" />
      <source>{feature} was measured at {measured} kHz, but {transmitter} sends on {sent} kHz. Correct one, or filter the measurements.</source>
      <translation>قيست {feature} عند {measured} kHz، لكن {transmitter} يبث على {sent} kHz. صحّح أحدهما، أو صفِّ القياسات.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/measurements.py" />
      <source>It is not clear which transmitter was measured at {features}. Put its name in a column “transmitter”, or choose a column that tells them apart in {setting}.</source>
      <translation>ليس واضحاً أي مرسل قيس في {features}. ضع اسمه في عمود «transmitter»، أو اختر عموداً يميّز بين المرسلات في {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/nights.py" />
      <source>Late in the night {frequency} kHz passes through the E layer on paths under about {distance} km (P.1321 §2.2). There the F modes hold, with their longer delays.</source>
      <translation>في آخر الليل يخترق التردد {frequency} kHz الطبقة E على المسيرات الأقصر من نحو {distance} km (P.1321 §2.2). وهناك تسود أساليب F بتأخرها الأطول.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/nights.py" />
      <source>P.1147 is for vertical antennas: the sky wave takes no heed of POLARISATION.</source>
      <translation>تخص P.⁠1147 الهوائيات الرأسية: فلا تتأثر الموجة الأيونوسفيرية بالمعلمة POLARISATION.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/noise.py" />
      <source>The margin is for local noon alone, when the noise is near its lowest; at night it can be 20 dB higher. Switch WORST_CASE on, or give HOUR_UTC.</source>
      <translation>الهامش لوقت الظهر المحلي وحده، حين تقارب الضوضاء أدناها؛ وقد تزيد ليلاً 20 dB. فعّل WORST_CASE أو أعطِ HOUR_UTC.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/noise.py" />
      <source>P.372 gives man-made noise from 300 kHz up; below that it is extrapolated.</source>
      <translation>تعطي P.⁠372 الضوضاء الاصطناعية من 300 kHz فصاعداً؛ ودون ذلك تُقدَّر بالاستكمال الخارجي.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/orbits.py" />
      <source>The satellites' positions count as independent. That leaves gaps which a designed pattern does not have, and can understate the time in view by tens of points. Give {first} or {second}.</source>
      <translation>تُعدّ مواقع السواتل مستقلة. وهذا يترك فجوات لا توجد في كوكبة مصمَّمة، وقد يقلل وقت الرؤية بعشرات النقاط المئوية. حدّد {first} أو {second}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/orbits.py" />
      <source>{setting} is not given, so 0 is assumed. It can open or close gaps in the coverage.</source>
      <translation>لم يُحدَّد {setting}، فافتُرض 0. وقد يفتح ذلك فجوات في التغطية أو يسدها.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/orbits.py" />
      <source>Polar planes over 360° nearly coincide in pairs. A star needs {setting} near 180.</source>
      <translation>المستويات القطبية الموزعة على 360° تكاد تتطابق مثنى مثنى. يتطلب النمط النجمي أن يقارب {setting} القيمة 180.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/orbits.py" />
      <source>{count} satellites are followed for ten days from the newest epoch. The margin is for the zenith at {altitude} km, their median apogee.</source>
      <translation>عدد السواتل المتتبَّعة عشرة أيام من أحدث حقبة: {count}. الهامش لسمت الرأس على ارتفاع {altitude} km، وهو وسيط أوجها.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/orbits.py" />
      <source>{count} of the satellites stay over certain longitudes, but the result is a mean over all longitudes. Give those in a file of their own.</source>
      <translation>عدد السواتل التي تلازم خطوط طول معينة: {count}، لكن النتيجة متوسط على جميع خطوط الطول. ضعها في ملف مستقل.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/outlines.py" />
      <source>{setting} holds the numbers of transmitters, which no threshold suits. Choose a raster of a quantity, such as the field strength.</source>
      <translation>تحتوي {setting} على أرقام المرسلات، ولا تناسبها أي عتبة. اختر طبقة نقطية لكمية ما، مثل شدة المجال.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/outlines.py" />
      <source>at least two numbers</source>
      <translation>عددين على الأقل</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/outlines.py" />
      <source>{first} and {second} go together. Give both, or neither.</source>
      <translation>المعلمتان {first} و{second} متلازمتان. حدّدهما معاً، أو اتركهما معاً.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/pairs.py" />
      <source>{setting}: no value of “{column}” is on both layers. Choose another column.</source>
      <translation>‏{setting}: لا توجد قيمة من «{column}» مشتركة بين الطبقتين. اختر عموداً آخر.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/pairs.py" />
      <source>Left out, for want of a partner: {features}.</source>
      <translation>استُبعدت لعدم وجود قرين: {features}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/pairs.py" />
      <source>There would be {count} pairs; the limit is {most}. Use fewer points, or pair them with {setting}.</source>
      <translation>سيبلغ عدد الأزواج {count}، والحد الأقصى {most}. قلّل النقاط، أو اقرنها بواسطة {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/pairs.py" />
      <source>There would be {count} rows; the limit is {most}. Use fewer points, months, hours or frequencies.</source>
      <translation>سيبلغ عدد الصفوف {count}، والحد الأقصى {most}. قلّل النقاط أو الأشهر أو الساعات أو الترددات.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/paths.py" />
      <source>The distance is outside {range}, so the results are NULL, for: {paths}.</source>
      <translation>المسافة خارج النطاق {range}، فالنتائج NULL في: {paths}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/paths.py" />
      <source>Rows whose period is DAY have no night values.</source>
      <translation>الصفوف التي فترتها DAY ليس لها قيم ليلية.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/paths.py" />
      <source>{features}: no night values can be computed. {problem}</source>
      <translation>‏{features}: يتعذر حساب القيم الليلية. {problem}</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/paths.py" />
      <source>P.1147 covers {range}. Beyond that the sky wave is NULL.</source>
      <translation>تغطي P.⁠1147 النطاق {range}. وخارجه تكون الموجة الأيونوسفيرية NULL.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/paths.py" />
      <source>P.1321 measured fades on two paths only, 1550 km at 155 kHz and 860 km at 539 kHz, from 18:00 to 02:00 or 03:00. They are used outside those distances and frequencies.</source>
      <translation>قيس الخبو في P.⁠1321 على مسيرين فقط، طول أحدهما 1550 km عند 155 kHz والآخر 860 km عند 539 kHz، من الساعة 18:00 إلى 02:00 أو 03:00. وتُستعمل النتائج هنا خارج تلك المسافات والترددات.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/periods.py" />
      <source>Column “period” of “{layer}”: {used} rows hold for {periods} and are used; {left} are left out. {setting} changes this.</source>
      <translation>العمود «period» في «{layer}»: عدد الصفوف المستعملة، السارية على {periods}، هو {used}؛ والمستبعدة {left}. يمكن تغيير ذلك في {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/periods.py" />
      <source>By its column “period”, no row of “{layer}” is on the air at this time of day. Choose other rows in {setting}.</source>
      <translation>بحسب العمود «period»، لا يبث أي صف من «{layer}» في هذا الوقت من اليوم. اختر صفوفاً أخرى في {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/planning_values.py" />
      <source>{setting}, “{name}”: {problem}</source>
      <translation>‏{setting}‏، «{name}»: {problem}</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/planning_values.py" />
      <source>{id}: “{name}” changes {count} values. {values}</source>
      <translation>‏{id}: عدد القيم التي يغيّرها «{name}» هو {count}‏. {values}</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/planning_values.py" />
      <source>no line names the columns key and value. Add that header, and save as CSV.</source>
      <translation>لا يوجد سطر يسمّي العمودين key و value. أضف هذه الترويسة، واحفظ الملف بصيغة CSV.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/planning_values.py" />
      <source>“{key}” is given twice, with different values.</source>
      <translation>ورد «{key}» مرتين بقيمتين مختلفتين.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/planning_values.py" />
      <source>line {line}: {problem} Correct or remove that line.</source>
      <translation>السطر {line}‏: {problem} صحّح هذا السطر أو احذفه.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/planning_values.py" />
      <source>the file cannot be opened. Check its name.</source>
      <translation>يتعذر فتح الملف. تحقق من اسمه.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/planning_values.py" />
      <source>the file is larger than 1 MB, the limit. Choose another.</source>
      <translation>يتجاوز حجم الملف الحد الأقصى، وهو 1 MB. اختر ملفاً آخر.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/planning_values.py" />
      <source>Value</source>
      <translation>القيمة</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/planning_values.py" />
      <source>“{value}” has a decimal comma between commas; write a decimal point.</source>
      <translation>في «‪{value}‬» فاصلة عشرية بين فواصل الأعمدة؛ اكتب نقطة عشرية.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/population.py" />
      <source>An area lies outside {setting}: no people are counted there.</source>
      <translation>تقع إحدى المناطق خارج {setting}: فلا يُحصى سكان هناك.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/population.py" />
      <source>An area reaches beyond {setting}: its people there are not counted.</source>
      <translation>تمتد منطقة إلى ما وراء {setting}: لا يُحسب سكانها هناك.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/population.py" />
      <source>Choose {first} or {second}, not both.</source>
      <translation>اختر {first} أو {second}، لا كليهما.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/population.py" />
      <source>POPULATION_RASTER is read as the number of people in each pixel.</source>
      <translation>تُقرأ POPULATION_RASTER على أنها عدد السكان في كل بكسل.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/powers.py" />
      <source>{feature}: {problem} Correct {setting}, or state the power as e.m.r.p.</source>
      <translation>‏{feature}‏: {problem} صحّح {setting}، أو حدّد القدرة على أنها ‪e.m.r.p.‬</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/powers.py" />
      <source>Where a cymomotive force is given, it takes the place of the power.</source>
      <translation>حيث تُعطى القوة المحركة الموجية تحل محل القدرة.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/powers.py" />
      <source>{setting} is not applied where {other} is given.</source>
      <translation>لا يُطبَّق {setting} حيث يُعطى {other}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/powers.py" />
      <source>The power is taken as: {kind}</source>
      <translation>تُعد القدرة: {kind}</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/powers.py" />
      <source>{features}: a short mast is taken to have no loss. With a radiation resistance of {resistance} Ω, a loss of 10 Ω would cost {loss} dB. Give TOWER_LOSS_OHM or MAST_EFFICIENCY.</source>
      <translation>{features}: يُفترض أن الصاري القصير بلا خسارة. مع مقاومة إشعاع {resistance} Ω تكلّف خسارة 10 Ω مقدار {loss} dB. أعطِ TOWER_LOSS_OHM أو MAST_EFFICIENCY.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/rasters.py" />
      <source>“{path}” has no band {band}. Choose a band from 1 to {count}.</source>
      <translation>ليس في «‪{path}‬» شريط رقمه {band}. اختر شريطاً من 1 إلى {count}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/rasters.py" />
      <source>{setting}: “{layer}” has no position. Georeference it first.</source>
      <translation>‏{setting}: ليس للطبقة «{layer}» موقع. أجرِ لها إرجاعاً جغرافياً أولاً.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/rasters.py" />
      <source>The DEM “{layer}” has {count} bands; the first is read as heights.</source>
      <translation>عدد أشرطة نموذج الارتفاعات «{layer}» هو {count}؛ ويُقرأ الأول على أنه الارتفاعات.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/rasters.py" />
      <source>DEM_UNIT: “{unit}”, as the file says.</source>
      <translation>المعلمة DEM_UNIT: «{unit}»، كما يذكر الملف.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/rasters.py" />
      <source>“{layer}” is in “{unit}”, which is no unit of height. Choose an elevation model as DEM, or name its unit in {setting}.</source>
      <translation>وحدة «{layer}» هي «{unit}»، وليست وحدة ارتفاع. اختر نموذج ارتفاعات في DEM، أو حدد وحدته في {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/rasters.py" />
      <source>The CRS of “{layer}” is in feet, and its heights name no unit. They are read as feet too. If they are in metres, say so in {setting}.</source>
      <translation>نظام الإحداثيات للطبقة «{layer}» بالأقدام، وارتفاعاتها لا تذكر وحدة. تُقرأ بالأقدام أيضًا. إذا كانت بالأمتار فحدّد ذلك في {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/satellite_maps.py" />
      <source>XPD: {problem} Change it, or skip the output XPD.</source>
      <translation>لحساب XPD‏: {problem} غيّر القيمة، أو تخطَّ المخرَج XPD.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/satellites.py" />
      <source>{setting} is not used: the layer gives the satellites.</source>
      <translation>لا تُستعمل قيمة {setting}: فالطبقة تحدد السواتل.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/satellites.py" />
      <source>Too far from the equator to lie beneath a geostationary satellite: {features}.</source>
      <translation>أبعد عن خط الاستواء من أن تقع تحت ساتل مستقر بالنسبة إلى الأرض: {features}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/satellites.py" />
      <source>There is no satellite. Give one of: {settings}.</source>
      <translation>لا يوجد ساتل. حدّد أحد الإعدادات: {settings}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/satellites.py" />
      <source>It needs {setting}.</source>
      <translation>يتطلب {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/satellites.py" />
      <source>Without {id}, field strength and flux are medians, and the other results are for {percent}% of the time.</source>
      <translation>عند غياب {id} تكون شدة المجال وكثافة التدفق قيمتين وسيطتين، والنتائج الأخرى لنسبة {percent}% من الوقت.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/satellites.py" />
      <source>{setting} is {value}% of the worst month, under 0.001% of the year. It must be {least}% or more.</source>
      <translation>قيمة {setting} هي {value}% من أسوأ شهر، أي أقل من 0.001% من السنة. يجب أن تكون {least}% أو أكثر.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/satellites.py" />
      <source>An uplink needs the satellite's G/T. Type a value for {setting}.</source>
      <translation>تتطلب الوصلة الصاعدة قيمة G/T للساتل. اكتب قيمة في {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/satellites.py" />
      <source>This edition gives scintillation for {range}; it is extended to {frequency}.</source>
      <translation>يعطي هذا الإصدار التلألؤ في النطاق {range}؛ وقد وُسّع إلى {frequency}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/satellites.py" />
      <source>Above 50 GHz the loss in oxygen is only a rough estimate.</source>
      <translation>فوق 50 GHz تكون الخسارة في الأكسجين تقديراً تقريبياً فقط.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/satellites.py" />
      <source>The ionosphere is not included. At {frequency} GHz it can turn a linear polarisation by {angle}°, which limits its XPD to {xpd} dB. Near the geomagnetic equator its scintillation can reach 20 dB peak to peak at 1 GHz, and 10 dB at 3 GHz.</source>
      <translation>الأيونوسفير غير مشمول. فعند {frequency} GHz قد يدير الاستقطاب الخطي بمقدار {angle}°، مما يحصر تمييزه XPD في ‪{xpd}‬ dB. وقرب خط الاستواء المغنطيسي الأرضي قد يبلغ تلألؤه 20 dB من ذروة إلى ذروة عند 1 GHz، و10 dB عند 3 GHz.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/satellites.py" />
      <source>Above 5% of the year, rain counts as 0 dB and there is no XPD.</source>
      <translation>فوق 5% من السنة يُحسب توهين المطر 0 dB ولا يُحسب XPD.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/satellites.py" />
      <source>P.618 gives XPD for 0.001 to 1% of the year; it is extended to 5%.</source>
      <translation>تعطي P.⁠618 قيمة XPD للنسب من 0.001 إلى 1% من السنة؛ وقد وُسّعت إلى 5%.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/services.py" />
      <source>{id}: {value}, from the service's preset (unverified).</source>
      <translation>‏{id}: القيمة ‪{value}‬، من الإعداد المسبق للخدمة (غير متحقق منها).</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/services.py" />
      <source>{output} needs a limit for every transmitter. Choose {setting}, or type {other}.</source>
      <translation>يتطلب المخرَج {output} حداً لكل مرسل. اختر {setting}، أو اكتب {other}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/services.py" />
      <source>{id}: {value}, from P.1510 at the transmitter.</source>
      <translation>{id}: {value}، من P.1510 عند المرسل.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/shapes.py" />
      <source>The geometry of {feature} cannot be read. Repair or remove it.</source>
      <translation>تتعذر قراءة هندسة {feature}. أصلحها أو احذفها.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/shapes.py" />
      <source>{setting} needs polygons, and {feature} is none. Choose a polygon layer.</source>
      <translation>تتطلب المعلمة {setting} مضلعات، و{feature} ليست مضلعاً. اختر طبقة مضلعات.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/station_lists.py" />
      <source>These lines have the position 0°, 0°, which often means unknown: {lines}.</source>
      <translation>الموقع في هذه الأسطر هو ‪0°, 0°‬، وكثيراً ما يعني أنه مجهول: {lines}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/station_lists.py" />
      <source>{count} of {total} sites checked are at sea, and fewer would be with east and west exchanged. If the longitudes count the other way, set {setting}.</source>
      <translation>يقع في البحر {count} من أصل {total} من المواقع المفحوصة، ويقل العدد لو بُدّل الشرق والغرب. إن كانت خطوط الطول تُحسب بالاتجاه الآخر فاضبط {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/station_lists.py" />
      <source>{count} of {total} sites checked are at sea, and fewer would be with latitude and longitude exchanged. Check whether the columns are swapped.</source>
      <translation>يقع في البحر {count} من أصل {total} من المواقع المفحوصة، ويقل العدد لو بُدّل خط العرض وخط الطول. تحقق من أن العمودين غير متبادلين.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/stations.py" />
      <source>For {features} an antenna is above the height limit of P.368, {limit} m over some of this ground. The result there is less certain.</source>
      <translation>في {features} يتجاوز أحد الهوائيين حد الارتفاع في P.⁠368، وهو {limit} m فوق بعض هذه الأرض. والنتيجة هناك أقل يقيناً.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/stations.py" />
      <source>For {features} both antennas are raised. Within {distance} km the method lacks the direct and reflected rays, and can overstate the field greatly.</source>
      <translation>في {features} الهوائيان كلاهما مرفوعان. وضمن {distance} km تُغفل الطريقة الشعاعين المباشر والمنعكس، وقد تبالغ كثيراً في تقدير المجال.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/terrain.py" />
      <source>{output} needs a DEM. Choose one in {setting}, or leave the output out.</source>
      <translation>يحتاج {output} إلى نموذج ارتفاعات. اختر نموذجًا في {setting}، أو استغنِ عن هذا المخرج.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/transmitters.py" />
      <source>For {features} the towers take the place of MAST_HEIGHT_M and PATTERN_DB.</source>
      <translation>في {features} تحل الأبراج محل MAST_HEIGHT_M و PATTERN_DB.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/transmitters.py" />
      <source>{feature}: {problem}</source>
      <translation>‏{feature}‏: {problem}</translation>
    </message>
    <message>
      <location filename="../engine/jobs/reading/transmitters.py" />
      <source>Array of {name}: {rms} mV/m r.m.s. at 1 km, and {peak} mV/m at its maximum.</source>
      <translation>صفيف {name}: المجال الفعال {rms} mV/m على بعد 1 km، و{peak} mV/m عند الذروة.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/satellitecoverage.py" />
      <source>Satellite coverage</source>
      <translation>التغطية الساتلية</translation>
    </message>
    <message>
      <location filename="../engine/jobs/satellitecoverage.py" />
      <source>It needs a frequency of 1 to 55 GHz, and a satellite: a longitude, a layer or a GXT file. For signal levels it also needs the EIRP or a footprint, the dish and the bandwidth.</source>
      <translation>يتطلب تردداً من 1 إلى 55 GHz، وساتلاً: خط طول أو طبقة أو ملف GXT. ولسويات الإشارة يتطلب أيضاً EIRP أو بصمة، والطبق وعرض النطاق.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/satellitecoverage.py" />
      <source>Maps where a satellite link works and how well: C/N, availability, Mbit/s and fades, by ITU-R P.618.</source>
      <translation>يرسم أين تعمل الوصلة الساتلية وبأي جودة: C/N والتيسر والصبيب والخبو، وفق ITU-R P.618.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/satellitecoverage.py" />
      <source>Field strength, C/N, XPD and throughput are those reached for all but the given percentage of time. With none given, the field strength is the median and the rest are for 0.1%. Attenuation has the total, then rain, gas, cloud and scintillation. Availability is the time for which the required C/N, or the fade margin, holds: 50 to 99.999%.</source>
      <translation>قيم شدة المجال و C/N و XPD والصبيب هي المتحققة طوال الوقت عدا النسبة المئوية المحددة. وإن لم تُحدَّد فشدة المجال هي الوسيط والباقي لنسبة 0.1%. يضم التوهين القيمة الكلية، ثم المطر والغازات والسحب والتلألؤ. والتيسر هو الوقت الذي تتحقق فيه نسبة C/N المطلوبة أو يكفي فيه هامش الخبو: من 50 إلى 99.999%.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/satellitecoverage.py" />
      <source>Limits: below 5° of elevation the fade rests on pL. XPD needs rain and 4 GHz or more, and is extended above 60°. The steps at 36° of latitude belong to the Recommendation.</source>
      <translation>الحدود: دون زاوية ارتفاع 5° يعتمد الخبو على pL. يتطلب XPD مطراً وتردداً لا يقل عن 4 GHz، ويُمدَّد فوق 60°. والقفزات في القيم عند خط العرض 36° مصدرها التوصية نفسها.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/satellitelinks.py" />
      <source>Satellite links</source>
      <translation>الوصلات الساتلية</translation>
    </message>
    <message>
      <location filename="../engine/jobs/satellitelinks.py" />
      <source>It needs the stations as points, a satellite, a frequency of 1 to 55 GHz, and the EIRP or a footprint. Give the dish, the bandwidth and the availability that you want.</source>
      <translation>يتطلب المحطات في شكل نقاط، وساتلاً، وتردداً من 1 إلى 55 GHz، و EIRP أو بصمة. حدّد الطبق وعرض النطاق والتيسر المطلوب.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/satellitelinks.py" />
      <source>Tells whether each earth station's link works, for how much of the year and at how many Mbit/s, by ITU-R P.618.</source>
      <translation>يبيّن هل تعمل وصلة كل محطة أرضية، ولأي نسبة من السنة، وبأي صبيب، وفق ITU-R P.618.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/satellitelinks.py" />
      <source>The columns give look angles, the attenuation and its parts, XPD, C/N and availability. The report plots them against the percentage of time. Columns such as frequency_ghz, elevation_deg, tilt_deg, time_percent, dish_m and altitude_m give each station its own settings.</source>
      <translation>تعطي الأعمدة زوايا التسديد والتوهين ومكوناته و XPD و C/N والتيسر، ويرسمها التقرير بدلالة النسبة المئوية من الوقت. وتعطي أعمدة مثل frequency_ghz و elevation_deg و tilt_deg و time_percent و dish_m و altitude_m كل محطة إعداداتها الخاصة.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/satellitelinks.py" />
      <source>Limits: below 5° of elevation the fade rests on pL. XPD needs rain and 4 GHz or more, and is extended above 60°. A result out of range is NULL.</source>
      <translation>الحدود: دون زاوية ارتفاع 5° يعتمد الخبو على pL. يتطلب XPD مطراً وتردداً لا يقل عن 4 GHz، ويُمدَّد فوق 60°. والنتيجة الخارجة عن النطاق تكون NULL.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/scalemeasurements.py" />
      <source>Scale measured attenuation and XPD</source>
      <translation>مقايسة التوهين و XPD المقيسين</translation>
    </message>
    <message>
      <location filename="../engine/jobs/scalemeasurements.py" />
      <source>It needs the measured values, typed or as a table, and both frequencies. For another polarisation it needs both tilts and the elevation.</source>
      <translation>يتطلب القيم المقيسة، مكتوبة أو في جدول، وكلا الترددين. ولاستقطاب آخر يتطلب كلا الميلين وزاوية الارتفاع.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/scalemeasurements.py" />
      <source>Scales long-term rain attenuation and XPD to another frequency or polarisation, by ITU-R P.618.</source>
      <translation>يقايس التوهين بالمطر و XPD طويلي الأمد إلى تردد أو استقطاب آخر، وفق ITU-R P.618.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/scalemeasurements.py" />
      <source>A scaled value holds for the same path and percentage of time as the measured one. The output keeps the table's columns, and adds scaled_rain_db and scaled_xpd_db.</source>
      <translation>تصح القيمة بعد المقايسة للمسير نفسه وللنسبة المئوية نفسها من الوقت اللذين للقيمة المقيسة. يحتفظ المخرَج بأعمدة الجدول ويضيف scaled_rain_db و scaled_xpd_db.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/scalemeasurements.py" />
      <source>Limits: attenuation 7 to 55 GHz; XPD 4 to 30 GHz.</source>
      <translation>الحدود: التوهين من 7 إلى 55 GHz؛ و XPD من 4 إلى 30 GHz.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/servicearea.py" />
      <source>It needs a raster, and a threshold in its unit.</source>
      <translation>تحتاج إلى طبقة نقطية وعتبة بوحدتها.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/servicearea.py" />
      <source>Outlines where a raster meets a threshold, and gives the area and the people covered.</source>
      <translation>ترسم حدود المنطقة التي تستوفي فيها طبقة نقطية عتبةً ما، وتعطي المساحة وعدد السكان المشمولين بالتغطية.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/servicearea.py" />
      <source>Each threshold gives one feature, with its islands and holes, in WGS 84. The outline is interpolated between pixel centres, and area_km2 is on the ellipsoid. Nodata is never served. Any raster with a CRS will do.</source>
      <translation>تعطي كل عتبة ميزة واحدة، بجزرها وفجواتها، بالنظام WGS 84. تُستكمل الحدود داخلياً بين مراكز البكسلات، وتُحسب area_km2 على المجسم الإهليلجي. وما كان بلا بيانات لا يُعد مخدوماً أبداً. تصلح أي طبقة نقطية لها نظام إحداثيات.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/servicearea.py" />
      <source>People are counted from a raster of people per pixel (not per km²), or from points with a column such as population. With regions, a second layer gives the share of each that is covered.</source>
      <translation>يُحصى السكان من طبقة نقطية لعدد السكان في كل بكسل (لا في كل km²)، أو من نقاط فيها عمود مثل population. وعند تحديد أقاليم تعطي طبقة ثانية النسبة المغطاة من كل منها.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/antenna_pattern.py" />
      <source>dB below the maximum, all of one sign: at equal steps from north (0, 3, 20, 3), or by bearing (0:0, 90:3, 180:20)</source>
      <translation>قيماً بوحدة dB دون الذروة، لها كلها الإشارة نفسها: بخطوات متساوية من الشمال (‪0, 3, 20, 3‬)، أو بحسب الاتجاه (‪0:0, 90:3, 180:20‬)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/antenna_pattern.py" />
      <source>Column “{column}” of “{layer}” is read as dB below the maximum, by bearing.</source>
      <translation>قُرئ العمود «{column}» في «{layer}» بالديسيبل دون الحد الأقصى، بحسب الاتجاه.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/antenna_pattern.py" />
      <source>Column “{column}” of “{layer}” is read as relative field. If it holds dB, name it “pattern_db”.</source>
      <translation>قُرئ العمود «{column}» في «{layer}» على أنه مجال نسبي. إن كان بالديسيبل فسمِّه «pattern_db».</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/antenna_pattern.py" />
      <source>Horizontal pattern (dB below the maximum)</source>
      <translation>مخطط الإشعاع الأفقي (dB دون الذروة)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/antenna_pattern.py" />
      <source>Levels at equal steps clockwise from north (0, 3, 20, 3), or by bearing (0:0, 90:3, 180:20). They are interpolated in dB.</source>
      <translation>مستويات بخطوات متساوية من الشمال مع عقارب الساعة (‪0, 3, 20, 3‬)، أو بحسب الاتجاه (‪0:0, 90:3, 180:20‬). وتُستكمل داخلياً بوحدة dB.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/area_data.py" />
      <source>{setting} must be the address of a folder that starts with https:// or http://, without blanks, a password or a query.</source>
      <translation>يجب أن يكون {setting} عنوان مجلد يبدأ بـ https:// أو http://، دون فراغات أو كلمة مرور أو استعلام.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/area_data.py" />
      <source>Area</source>
      <translation>المنطقة</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/area_data.py" />
      <source>Take in all that your maps will cover: beyond it, the ground is sea.</source>
      <translation>اشمل كل ما ستغطيه خرائطك: فالأرض خارجه بحر.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/area_data.py" />
      <source>Folder of the tiles of heights, for a mirror</source>
      <translation>مجلد بلاطات الارتفاعات، لمرآة</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/area_data.py" />
      <source>It holds tileList.txt, and a folder for each tile. Empty: that of Copernicus.</source>
      <translation>يحوي tileList.txt ومجلداً لكل بلاطة. فارغ: مجلد Copernicus.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/area_data.py" />
      <source>It serves the output of heights.</source>
      <translation>يخدم مخرج الارتفاعات.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/area_data.py" />
      <source>Folder of the tiles of people, for a mirror</source>
      <translation>مجلد بلاطات السكان، لمرآة</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/area_data.py" />
      <source>It holds a ZIP for each tile. Empty: that of the European Commission.</source>
      <translation>يحوي ملف ZIP لكل بلاطة. فارغ: مجلد المفوضية الأوروبية.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/area_data.py" />
      <source>It serves the output of people.</source>
      <translation>يخدم مخرج السكان.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/area_data.py" />
      <source>Estimated ground</source>
      <translation>الأرض المقدّرة</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/area_data.py" />
      <source>Provinces</source>
      <translation>المحافظات</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/area_data.py" />
      <source>Heights (downloads)</source>
      <translation>الارتفاعات (تنزيل)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/area_data.py" />
      <source>People (downloads)</source>
      <translation>السكان (تنزيل)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/areas.py" />
      <source>Threshold (one or a list, in the raster's unit)</source>
      <translation>العتبة (قيمة أو قائمة، بوحدة الطبقة النقطية)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/areas.py" />
      <source>One value, or a list such as 40,54,60. Write decimals with a point.</source>
      <translation>قيمة واحدة، أو قائمة مثل ‪40,54,60‬. اكتب الكسور العشرية بنقطة.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/areas.py" />
      <source>Service is where the value is</source>
      <translation>تتوفر الخدمة حيث تكون القيمة</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/areas.py" />
      <source>At or above the threshold</source>
      <translation>عند العتبة أو فوقها</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/areas.py" />
      <source>At or below the threshold</source>
      <translation>عند العتبة أو دونها</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/areas.py" />
      <source>Between one threshold and the next</source>
      <translation>بين عتبة والتي تليها</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/areas.py" />
      <source>Outline every band</source>
      <translation>رسم الحدود لكل شريط</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/areas.py" />
      <source>Only within</source>
      <translation>الاقتصار على ما داخل</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/areas.py" />
      <source>Such as a country, or another service area whose condition must also be met.</source>
      <translation>مثل بلد، أو منطقة خدمة أخرى يجب استيفاء شرطها أيضاً.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/areas.py" />
      <source>Leave out</source>
      <translation>استبعاد</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/areas.py" />
      <source>Such as the sea, or an area where another condition fails.</source>
      <translation>مثل البحر، أو منطقة لا يُستوفى فيها شرط آخر.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/areas.py" />
      <source>Area at the first threshold (km²)</source>
      <translation>المساحة عند العتبة الأولى (km²)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/areas.py" />
      <source>People at the first threshold</source>
      <translation>عدد السكان عند العتبة الأولى</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/areas.py" />
      <source>Population raster (people per pixel)</source>
      <translation>الطبقة النقطية للسكان (نسمة لكل بكسل)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/areas.py" />
      <source>Its first band, in any CRS. A pixel counts by the share of it that is covered.</source>
      <translation>شريطها الأول، بأي نظام إحداثيات. يُحتسب البكسل بقدر الجزء المغطى منه.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/areas.py" />
      <source>Population points</source>
      <translation>نقاط السكان</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/areas.py" />
      <source>People at a point, where no column gives it</source>
      <translation>عدد السكان في النقطة، إن لم يرد في عمود</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/areas.py" />
      <source>Population</source>
      <translation>السكان</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/areas.py" />
      <source>Regions</source>
      <translation>الأقاليم</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/areas.py" />
      <source>Share of each region</source>
      <translation>النسبة من كل إقليم</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/carrier.py" />
      <source>Column “{column}” of “{layer}” is taken as a plain power, since not all of its words are known. If it is an e.r.p. or an e.i.r.p., the levels are wrong by 2 dB or more: put ERP or EIRP in its name. If it is right, name it in {setting}.</source>
      <translation>يُعدّ العمود «{column}» في «{layer}» قدرة عادية لأن بعض كلماته غير معروفة. إن كان e.r.p. أو e.i.r.p. فالمستويات خاطئة بمقدار 2 dB أو أكثر: ضع ERP أو EIRP في اسمه. وإن كان صحيحاً فاذكره في {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/carrier.py" />
      <source>Column “{column}” of “{layer}” is taken for received power, and not used.</source>
      <translation>يُعدّ العمود «{column}» في «{layer}» قدرة مستقبَلة، فلا يُستعمل.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/carrier.py" />
      <source>Power (kW), where no column gives it</source>
      <translation>القدرة (kW)، إن لم ترد في عمود</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/carrier.py" />
      <source>If this is empty and the layer has no power column, 1 kW is used.</source>
      <translation>إن تُركت فارغة ولم يكن في الطبقة عمود للقدرة استُعملت 1 kW.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/carrier.py" />
      <source>The power is</source>
      <translation>نوع القدرة</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/carrier.py" />
      <source>e.m.r.p., or transmitter power if a mast is described</source>
      <translation>القدرة ‪e.m.r.p.‬، أو قدرة المرسل إن وُصف صارٍ</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/carrier.py" />
      <source>e.m.r.p. (short monopole)</source>
      <translation>القدرة ‪e.m.r.p.‬ (أحادي قطب قصير)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/carrier.py" />
      <source>Transmitter power into the mast</source>
      <translation>قدرة المرسل الداخلة إلى الصاري</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/carrier.py" />
      <source>e.i.r.p. (isotropic)</source>
      <translation>القدرة ‪e.i.r.p.‬ (هوائي متناحٍ)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/carrier.py" />
      <source>e.r.p. (half-wave dipole)</source>
      <translation>القدرة ‪e.r.p.‬ (ثنائي قطب نصف موجي)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/carrier.py" />
      <source>The first choice also heeds a column's name, such as emrp_kw or eirp_dbw.</source>
      <translation>يراعي الخيار الأول اسم العمود أيضاً، مثل emrp_kw أو eirp_dbw.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/carrier.py" />
      <source>Gain of the transmitting antenna (dBi)</source>
      <translation>كسب هوائي الإرسال (dBi)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/carrier.py" />
      <source>Gain</source>
      <translation>الكسب</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/carrier.py" />
      <source>dBi</source>
      <translation>dBi</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/carrier.py" />
      <source>Loss in the feeder (dB)</source>
      <translation>الخسارة في خط التغذية (dB)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/carrier.py" />
      <source>Feed loss</source>
      <translation>خسارة المغذي</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/carrier.py" />
      <source>{setting} is not applied to a power that is already a radiated one.</source>
      <translation>لا تُطبَّق قيمة {setting} على قدرة هي أصلاً قدرة مشعّة.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/climate.py" />
      <source>Empty: from the ITU's maps.</source>
      <translation>إن تُركت القيمة فارغة: تؤخذ من خرائط ITU.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/climate.py" />
      <source>Station's height above sea level (m)</source>
      <translation>ارتفاع المحطة فوق سطح البحر (m)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/climate.py" />
      <source>Rain rate exceeded for 0.01% of the year (mm/h)</source>
      <translation>معدل المطر المتجاوَز خلال 0.01% من السنة (mm/h)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/climate.py" />
      <source>Rain height (km)</source>
      <translation>ارتفاع المطر (km)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/climate.py" />
      <source>Rain height</source>
      <translation>ارتفاع المطر</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/climate.py" />
      <source>Probability of rain (%)</source>
      <translation>احتمال المطر (%)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/climate.py" />
      <source>Probability of rain</source>
      <translation>احتمال المطر</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/climate.py" />
      <source>Mean surface temperature (°C)</source>
      <translation>متوسط درجة حرارة السطح (‪°C‬)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/climate.py" />
      <source>Temperature</source>
      <translation>درجة الحرارة</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/climate.py" />
      <source>Mean relative humidity (%), for the scintillation</source>
      <translation>متوسط الرطوبة النسبية (%)، لحساب التلألؤ</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/climate.py" />
      <source>Humidity</source>
      <translation>الرطوبة</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/climate.py" />
      <source>Surface pressure (hPa)</source>
      <translation>الضغط عند السطح (hPa)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/climate.py" />
      <source>Pressure</source>
      <translation>الضغط</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/climate.py" />
      <source>hPa</source>
      <translation>hPa</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/climate.py" />
      <source>Empty: the standard atmosphere at the station's height.</source>
      <translation>إن تُرك فارغاً: الجو المعياري عند ارتفاع المحطة.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/climate.py" />
      <source>Wet refractivity (N-units)</source>
      <translation>الانكسارية الرطبة (وحدات N)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/climate.py" />
      <source>Wet refractivity</source>
      <translation>الانكسارية الرطبة</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/climate.py" />
      <source>Surface water-vapour density (g/m³)</source>
      <translation>كثافة بخار الماء عند السطح (g/m³)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/climate.py" />
      <source>Water vapour</source>
      <translation>بخار الماء</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/climate.py" />
      <source>g/m³</source>
      <translation>g/m³</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/climate.py" />
      <source>Without a columnar content, the ITU's is scaled to this density.</source>
      <translation>عند غياب المحتوى العمودي تُقايَس قيمة الاتحاد بحسب هذه الكثافة.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/climate.py" />
      <source>Columnar water vapour (kg/m²)</source>
      <translation>المحتوى العمودي من بخار الماء (kg/m²)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/climate.py" />
      <source>Cloud liquid water, reduced to 0 °C (kg/m²)</source>
      <translation>الماء السائل في السحب، مردوداً إلى ‪0 °C‬ بوحدة kg/m²</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/climate.py" />
      <source>Where it has no value, the ITU's map serves.</source>
      <translation>حيث لا توجد قيمة تُستعمل خريطة ITU.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/climate.py" />
      <source>Rain rate for 0.01% (a raster, mm/h)</source>
      <translation>معدل المطر لنسبة 0.01% (طبقة نقطية، mm/h)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/climate.py" />
      <source>P.840-9 cloud maps (a raster, kg/m²)</source>
      <translation>خرائط السحب P.⁠840-⁠9‏ (طبقة نقطية، kg/m²)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/climate.py" />
      <source>A band for each of 1, 2, 3, 5, 10, 20, 30 and 50%.</source>
      <translation>شريط لكل من النسب 1 و2 و3 و5 و10 و20 و30 و50%.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/climate.py" />
      <source>P.840-9 cloud maps (a folder of the ITU's files)</source>
      <translation>خرائط السحب P.⁠840-⁠9‏ (مجلد ملفات ITU)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/climate.py" />
      <source>Your own copy of the annual maps: L_1.TXT to L_50.TXT.</source>
      <translation>نسختك الخاصة من الخرائط السنوية: من L_1.TXT إلى L_50.TXT.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/coverage_raster.py" />
      <source>Coverage raster</source>
      <translation>الطبقة النقطية للتغطية</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/coverage_raster.py" />
      <source>Band</source>
      <translation>الشريط</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/diversity.py" />
      <source>Second sites</source>
      <translation>المواقع الثانية</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/diversity.py" />
      <source>Each is paired with each earth station. A setting that it lacks is the station's.</source>
      <translation>يُقرن كل منها بكل محطة أرضية. وما ينقصه من إعدادات يؤخذ من المحطة.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/diversity.py" />
      <source>Rain margin of each site (dB)</source>
      <translation>هامش المطر لكل موقع (dB)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/diversity.py" />
      <source>A column margin_db on either layer gives each site its own.</source>
      <translation>يعطي عمود margin_db في أي من الطبقتين كل موقع هامشه الخاص.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/diversity.py" />
      <source>Azimuth (°), in place of the computed one</source>
      <translation>السمت (°)، بدلاً من المحسوب</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/diversity.py" />
      <source>Azimuth</source>
      <translation>السمت</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/diversity.py" />
      <source>Without a satellite, the diversity gain needs it.</source>
      <translation>يلزم لحساب كسب التنوع إن لم يُحدَّد ساتل.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/diversity.py" />
      <source>Pairs of sites</source>
      <translation>أزواج المواقع</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/diversity.py" />
      <source>Least joint outage (%)</source>
      <translation>أدنى انقطاع مشترك (%)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/fit.py" />
      <source>Measurements</source>
      <translation>القياسات</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/fit.py" />
      <source>Points with the daytime field in a column such as field_dbuv_m or field_mv_m. With several transmitters, a column transmitter names the one that was measured.</source>
      <translation>نقاط فيها المجال النهاري في عمود مثل field_dbuv_m أو field_mv_m. وعند تعدد المرسلات يسمّي عمود transmitter المرسل الذي قيس.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/fit.py" />
      <source>Measured field</source>
      <translation>المجال المقيس</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/fit.py" />
      <source>Only needed if neither a transmitter's name nor its frequency is in a column.</source>
      <translation>لا يلزم إلا إذا لم يرد اسم المرسل ولا تردده في عمود.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/fit.py" />
      <source>Fit one value for each class of this column</source>
      <translation>مواءمة قيمة واحدة لكل فئة في هذا العمود</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/fit.py" />
      <source>Empty: for each class of the ground class column if one is chosen, else each polygon.</source>
      <translation>إن تُرك فارغاً: لكل فئة في عمود فئة الأرض إن اختير، وإلا فلكل مضلع.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/fit.py" />
      <source>Fitted ground</source>
      <translation>الأرض بعد المواءمة</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/fit.py" />
      <source>Also fit each transmitter's power</source>
      <translation>مواءمة قدرة كل مرسل أيضاً</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/fit.py" />
      <source>For a mast of unknown efficiency. It needs measurements both near to it and far.</source>
      <translation>لصارٍ مجهول الكفاءة. يتطلب ذلك قياسات قريبة منه وأخرى بعيدة.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/fit.py" />
      <source>Largest uncertainty of a fitted value (a factor)</source>
      <translation>أقصى ارتياب في القيمة الموائَمة (عامل ضرب)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/fit.py" />
      <source>Uncertainty</source>
      <translation>الارتياب</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/fit.py" />
      <source>One standard deviation. A polygon that is known less well keeps its value.</source>
      <translation>انحراف معياري واحد. المضلع الذي يزيد ارتيابه على ذلك يحتفظ بقيمته.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/fit.py" />
      <source>R.m.s. error before the fit (dB)</source>
      <translation>جذر متوسط مربع الخطأ قبل المواءمة (dB)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/fit.py" />
      <source>R.m.s. error after the fit (dB)</source>
      <translation>جذر متوسط مربع الخطأ بعد المواءمة (dB)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/footprint.py" />
      <source>It serves a footprint of contours.</source>
      <translation>يُستعمل مع بصمة من أكفة.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/footprint.py" />
      <source>Footprint (contours as polygons or lines)</source>
      <translation>البصمة (أكفة في شكل مضلعات أو خطوط)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/footprint.py" />
      <source>The levels are EIRP in dBW, or dB below the peak, in a column or in the names. Outside the contours there is no signal. Columns “satellite” and “beam” say whose each is.</source>
      <translation>السويات هي EIRP بوحدة dBW، أو dB دون الذروة، في عمود أو في الأسماء. لا إشارة خارج الأكفة. ويبيّن العمودان «satellite» و«beam» لمن يتبع كل كفاف.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/footprint.py" />
      <source>Footprint (a file: GXT, KML or KMZ)</source>
      <translation>البصمة (ملف: GXT أو KML أو KMZ)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/footprint.py" />
      <source>A GXT file also gives the satellite's longitude.</source>
      <translation>يعطي ملف GXT أيضاً خط طول الساتل.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/footprint.py" />
      <source>Beams of the footprint (empty: all)</source>
      <translation>حزم البصمة (فارغ: كلها)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/footprint.py" />
      <source>Their names, with semicolons between them.</source>
      <translation>أسماؤها، تفصل بينها فواصل منقوطة.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/footprint.py" />
      <source>Interpolate between the footprint's contours</source>
      <translation>الاستكمال الداخلي بين أكفة البصمة</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/footprint.py" />
      <source>Otherwise a place has the level of the contour outside it, up to a whole step too low.</source>
      <translation>وإلا أخذ المكان سوية الكفاف المحيط به، وهي أدنى بما يصل إلى خطوة كاملة.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/footprint.py" />
      <source>Footprint (a raster of EIRP, dBW)</source>
      <translation>البصمة (طبقة نقطية لقيم EIRP بوحدة dBW)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/footprint.py" />
      <source>One band for all satellites, or a band for each. Where it has no value, no signal.</source>
      <translation>شريط واحد لكل السواتل، أو شريط لكل ساتل. لا إشارة حيث لا توجد قيمة.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground.py" />
      <source>Conductivity of the land (S/m; empty: 0.003)</source>
      <translation>إيصالية اليابسة (S/m؛ إن تُركت فارغة: 0.003)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground.py" />
      <source>For the land of the built-in coastline, or where the ground layer gives none.</source>
      <translation>ليابسة خط الساحل المدمج، أو حيث لا تعطي طبقة الأرض قيمة.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground.py" />
      <source>Relative permittivity of the land (empty: 22)</source>
      <translation>السماحية النسبية لليابسة (إن تُركت فارغة: 22)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground.py" />
      <source>If this is empty, a conductivity from a column gets the permittivity typical of it.</source>
      <translation>إن تُركت فارغة أُعطيت الإيصالية المأخوذة من عمود السماحيةَ المعتادة لها.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground.py" />
      <source>“{value}” is no standard ground ({names}). Other names can be given a ground in {setting}.</source>
      <translation>القيمة «‪{value}‬» ليست أرضاً معيارية ({names}). يمكن إسناد نوع أرض إلى الأسماء الأخرى في {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground.py" />
      <source>{setting}, row {row}: {problem}</source>
      <translation>‏{setting}، الصف {row}‏: {problem}</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground.py" />
      <source>Ground</source>
      <translation>نوع الأرض</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground.py" />
      <source>Ground class column</source>
      <translation>عمود فئة الأرض</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground.py" />
      <source>A column such as land cover, whose values the table below turns into grounds.</source>
      <translation>عمود مثل الغطاء الأرضي، يحوّل الجدول أدناه قيمه إلى أنواع أرض.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground.py" />
      <source>Ground of each class</source>
      <translation>نوع الأرض لكل فئة</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground.py" />
      <source>Class</source>
      <translation>الفئة</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground.py" />
      <source>Standard ground, or conductivity (S/m)</source>
      <translation>أرض معيارية، أو إيصالية (S/m)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground.py" />
      <source>Permittivity</source>
      <translation>السماحية</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground.py" />
      <source>A row for each class: its value; a standard ground such as sea or wet_ground, or a conductivity; and optionally a permittivity.</source>
      <translation>صف لكل فئة: قيمتها؛ ثم أرض معيارية مثل sea أو wet_ground، أو إيصالية؛ ثم السماحية اختيارياً.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground.py" />
      <source>{setting} needs polygons. Turn a raster, or the FCC's m3.seq, into polygons with the tool “Import ground” (importground).</source>
      <translation>تحتاج {setting} إلى مضلعات. حوّل البيانات النقطية، أو ملف FCC المسمى m3.seq، إلى مضلعات بالأداة «استيراد الأرض» (importground).</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground.py" />
      <source>Ground conductivity</source>
      <translation>إيصالية الأرض</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground.py" />
      <source>Polygons with a column of conductivity (conductivity_s_m, one in mS/m, or the ITU atlas's gnd_cond), or a column ground that names a standard ground. Where polygons overlap, the smaller wins. Without a layer, the built-in coastline is used.</source>
      <translation>مضلعات فيها عمود للإيصالية (conductivity_s_m، أو عمود بوحدة mS/m، أو gnd_cond من أطلس ITU)، أو عمود ground يسمّي أرضاً معيارية. حيث تتراكب المضلعات يُعتمد الأصغر. وعند غياب الطبقة يُستعمل خط الساحل المدمج.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground.py" />
      <source>Plain coastline: no ice sheets, lakes or Baltic</source>
      <translation>خط الساحل وحده: دون صفائح جليدية أو بحيرات أو بحر البلطيق</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground.py" />
      <source>It serves the built-in ground, where no ground layer is given.</source>
      <translation>تخص الأرض المدمجة، حين لا تُعطى طبقة للأرض.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground.py" />
      <source>The built-in ground is then QGIS's coarser world map, with land and sea alone.</source>
      <translation>عندئذ تكون الأرض المدمجة هي خريطة العالم الأقل دقة في QGIS، وتقتصر على اليابسة والبحر.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground.py" />
      <source>Conductivity of the built-in lakes (S/m)</source>
      <translation>إيصالية البحيرات المدمجة (S/m)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground.py" />
      <source>It serves the lakes of the built-in ground.</source>
      <translation>تخص بحيرات الأرض المدمجة.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground.py" />
      <source>Lakes of 100 km² or more. Soft water has 0.003 or less, and a salt lake 1 or more.</source>
      <translation>البحيرات التي مساحتها 100 km² فأكثر. للماء اليسر 0.003 أو أقل، وللبحيرة المالحة 1 أو أكثر.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground.py" />
      <source>Ground that no polygon covers</source>
      <translation>الأرض التي لا يغطيها أي مضلع</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground.py" />
      <source>Its conductivity, if not the standard one (S/m)</source>
      <translation>إيصاليتها، إن لم تكن المعيارية (S/m)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground.py" />
      <source>Its permittivity, if not the standard one</source>
      <translation>سماحيتها، إن لم تكن المعيارية</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground_import.py" />
      <source>Raster, or the FCC's m3.seq</source>
      <translation>بيانات نقطية، أو ملف FCC المسمى m3.seq</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground_import.py" />
      <source>A raster of conductivities or of land-cover classes, in any CRS.</source>
      <translation>بيانات نقطية للإيصالية أو لفئات الغطاء الأرضي، بأي نظام مرجعي.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground_import.py" />
      <source>Unit of the raster</source>
      <translation>وحدة البيانات النقطية</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground_import.py" />
      <source>As the file says</source>
      <translation>كما يذكر الملف</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground_import.py" />
      <source>log₁₀ S/m</source>
      <translation>log₁₀ S/m</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground_import.py" />
      <source>It serves a raster of conductivities.</source>
      <translation>تخص بيانات الإيصالية النقطية.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground_import.py" />
      <source>Cell size (degrees)</source>
      <translation>حجم الخلية (درجات)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground_import.py" />
      <source>Cell size</source>
      <translation>حجم الخلية</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground_import.py" />
      <source>Empty: 0.01 for m3.seq, and a raster's own. A raster's cells can only be merged.</source>
      <translation>إن تُركت فارغة: 0.01 للملف m3.seq، وللبيانات النقطية حجم خلاياها. ولا يمكن إلا دمج خلايا البيانات النقطية.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground_import.py" />
      <source>It serves a raster.</source>
      <translation>تخص البيانات النقطية.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground_import.py" />
      <source>Band of the permittivity</source>
      <translation>شريط السماحية</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground_import.py" />
      <source>Relative permittivity of the land</source>
      <translation>السماحية النسبية لليابسة</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground_import.py" />
      <source>Empty: 15 for the FCC's map, and otherwise that typical of each conductivity.</source>
      <translation>إن تُركت فارغة: 15 لخريطة FCC، وفي غيرها السماحية المعتادة لكل إيصالية.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground_import.py" />
      <source>Conductivity of classes that are not in the table (S/m)</source>
      <translation>إيصالية الفئات غير الواردة في الجدول (S/m)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/ground_import.py" />
      <source>It serves the classes that the table leaves out.</source>
      <translation>تخص الفئات التي يغفلها الجدول.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/groundwave.py" />
      <source>Radius (km)</source>
      <translation>نصف القطر (km)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/groundwave.py" />
      <source>Radius</source>
      <translation>نصف القطر</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/groundwave.py" />
      <source>Each transmitter is computed out to this distance. Empty: over the whole extent if one is given, otherwise as far as its signal could be of use over sea.</source>
      <translation>يُحسب كل مرسل حتى هذه المسافة. إن تُرك فارغاً: على مدى الخريطة كله إن حُدّد، وإلا فإلى أبعد مسافة قد تفيد فيها إشارته فوق البحر.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/groundwave.py" />
      <source>Height of the receiving antenna (m)</source>
      <translation>ارتفاع هوائي الاستقبال (m)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/groundwave.py" />
      <source>Add the near field</source>
      <translation>إضافة المجال القريب</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/groundwave.py" />
      <source>The induction field, which matters within about one wavelength of the antenna.</source>
      <translation>مجال الحث، وهو مؤثر ضمن نحو طول موجة واحد من الهوائي.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/groundwave.py" />
      <source>Paths</source>
      <translation>المسيرات</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/groundwave.py" />
      <source>Sections by ground</source>
      <translation>المقاطع بحسب نوع الأرض</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/groups.py" />
      <source>Ground wave and noise</source>
      <translation>الموجة الأرضية والضوضاء</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/groups.py" />
      <source>LF/MF service planning</source>
      <translation>تخطيط خدمات LF/MF</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/groups.py" />
      <source>HF sky wave</source>
      <translation>الموجة الأيونوسفيرية HF</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/groups.py" />
      <source>Earth-space paths</source>
      <translation>المسيرات أرض-فضاء</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/groups.py" />
      <source>Service areas and reports</source>
      <translation>مناطق الخدمة والتقارير</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/groups.py" />
      <source>Data</source>
      <translation>البيانات</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf.py" />
      <source>Year (gives the sunspot number)</source>
      <translation>السنة (تعطي عدد الكلف الشمسي)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf.py" />
      <source>Each month takes its sunspot number from a table: observed up to 2025, and predicted after that. A number that is typed wins. A schedule's dates are held to this year.</source>
      <translation>يأخذ كل شهر عدد الكلف الشمسي من جدول: مرصود حتى 2025، ومتوقَّع بعد ذلك. والأولوية للعدد المكتوب. وتُطابَق تواريخ جدول البث مع هذه السنة.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf.py" />
      <source>Sunspot number R12 (old scale), in place of the year's</source>
      <translation>عدد الكلف الشمسي R12 (المقياس القديم)، بدلاً من عدد السنة</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf.py" />
      <source>The 12-month smoothed number on the scale used before 2015: about 10 at solar minimum and 100 at maximum. Today's published number and the 10.7 cm flux have advanced parameters.</source>
      <translation>العدد الممهَّد على 12 شهراً بالمقياس المستعمل قبل 2015: نحو 10 عند أدنى نشاط شمسي و100 عند أقصاه. وللعدد المنشور حالياً وللتدفق عند 10.7 cm معلمتان متقدمتان.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf.py" />
      <source>Sunspot number as published today, in place of R12</source>
      <translation>عدد الكلف الشمسي كما يُنشر حالياً، بدلاً من R12</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf.py" />
      <source>The smoothed number of version 2. R12 is 0.6 times this.</source>
      <translation>العدد الممهَّد في النسخة 2. وتساوي R12 هذا العدد مضروباً في 0.6.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf.py" />
      <source>10.7 cm solar flux (sfu), in place of R12</source>
      <translation>التدفق الشمسي عند 10.7 cm بوحدة sfu، بدلاً من R12</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf.py" />
      <source>Signal (sets the bandwidth and required SNR)</source>
      <translation>الإشارة (تحدد عرض النطاق ونسبة SNR المطلوبة)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf.py" />
      <source>Empty: that of the signal.</source>
      <translation>إن تُركت القيمة فارغة: قيمة الإشارة.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf.py" />
      <source>The long way round</source>
      <translation>المسير الطويل حول الأرض</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf.py" />
      <source>Field, power and SNR are reached for this share of the time. 50 gives the median.</source>
      <translation>تتحقق قيم المجال والقدرة و SNR خلال هذه النسبة من الوقت. القيمة 50 تعطي الوسيط.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf.py" />
      <source>Edition</source>
      <translation>الإصدار</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf.py" />
      <source>P.533-14</source>
      <translation>P.⁠533-⁠14</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf.py" />
      <source>P.533-8</source>
      <translation>P.⁠533-⁠8</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf.py" />
      <source>P.533-14 exactly as the ITU's software computes it</source>
      <translation>‏P.⁠533-⁠14 تماماً كما تحسبها برمجية ITU</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf.py" />
      <source>The last keeps that software's slips, such as a Sun that is one hour late.</source>
      <translation>يُبقي الخيار الأخير على هفوات تلك البرمجية، مثل تأخر الشمس ساعة واحدة.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf.py" />
      <source>Add the ground wave</source>
      <translation>إضافة الموجة الأرضية</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf.py" />
      <source>With a vertical antenna</source>
      <translation>مع هوائي رأسي</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf.py" />
      <source>Always</source>
      <translation>دائماً</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf.py" />
      <source>Never</source>
      <translation>أبداً</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf.py" />
      <source>By ITU-R P.368, over the built-in coastline or a layer of ground. An antenna that is no vertical then counts as isotropic.</source>
      <translation>وفق ITU-R P.368، فوق خط الساحل المدمج أو طبقة للأرض. وعندئذ يُعدّ الهوائي غير الرأسي متناحياً.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf.py" />
      <source>Digital system</source>
      <translation>نظام رقمي</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf.py" />
      <source>Also count late modes, spreads in time and frequency, and equatorial scatter.</source>
      <translation>تُحتسب أيضاً الأساليب المتأخرة، والتمديد الزمني والترددي، والانتثار الاستوائي.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf.py" />
      <source>It serves a digital system (DIGITAL).</source>
      <translation>يخص النظام الرقمي (DIGITAL).</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf.py" />
      <source>Digital: amplitude ratio (dB)</source>
      <translation>رقمي: نسبة الاتساع (dB)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf.py" />
      <source>Digital: time window (ms)</source>
      <translation>رقمي: النافذة الزمنية (ms)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf.py" />
      <source>Digital: frequency window (Hz)</source>
      <translation>رقمي: النافذة الترددية (Hz)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf.py" />
      <source>Digital: required signal-to-interference ratio (dB)</source>
      <translation>رقمي: نسبة الإشارة إلى التداخل المطلوبة (dB)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf.py" />
      <source>Digital: greatest time spread (ms)</source>
      <translation>رقمي: أقصى تمديد زمني (ms)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf.py" />
      <source>Digital: greatest frequency spread (Hz)</source>
      <translation>رقمي: أقصى تمديد ترددي (Hz)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf.py" />
      <source>R12 is the 12-month smoothed sunspot number on the old scale (version 1). The number published since 2015 is larger: give it, or the 10.7 cm flux, in the advanced parameters.</source>
      <translation>القيمة R12 هي عدد الكلف الشمسي الممهَّد على 12 شهراً بالمقياس القديم (النسخة 1). والعدد المنشور منذ 2015 أكبر منه: أدخله، أو أدخل التدفق عند 10.7 cm، في المعلمات المتقدمة.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf.py" />
      <source>Limits: 2 to 30 MHz, and medians over a month of a quiet ionosphere, without sporadic E or storms. The ground wave is added for a vertical antenna. Measured fields scatter by 9 dB about the prediction.</source>
      <translation>الحدود: من 2 إلى 30 MHz، وقيم وسيطة على مدى شهر لأيونوسفير هادئ، دون الطبقة E المتفرقة والعواصف. تُضاف الموجة الأرضية للهوائي الرأسي. وتتشتت المجالات المقيسة بمقدار 9 dB حول القيمة المتوقعة.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_outputs.py" />
      <source>The MUF map shows</source>
      <translation>ما تعرضه خريطة MUF</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_outputs.py" />
      <source>Basic MUF</source>
      <translation>التردد MUF الأساسي</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_outputs.py" />
      <source>Operational MUF</source>
      <translation>التردد MUF التشغيلي</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_outputs.py" />
      <source>Optimum working frequency (90% of days)</source>
      <translation>تردد العمل الأمثل (90% من الأيام)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_outputs.py" />
      <source>Highest probable frequency (10% of days)</source>
      <translation>أعلى تردد محتمل (10% من الأيام)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_outputs.py" />
      <source>Least reliability of a best frequency (%)</source>
      <translation>أدنى اعتمادية لأفضل تردد (%)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_outputs.py" />
      <source>Where no frequency reaches it, the map of the best frequency is empty.</source>
      <translation>حيث لا يبلغها أي تردد تكون خريطة أفضل تردد فارغة.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_outputs.py" />
      <source>Maximum usable frequency</source>
      <translation>أقصى تردد مستعمل</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_outputs.py" />
      <source>Lowest usable frequency</source>
      <translation>أدنى تردد مستعمل</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_outputs.py" />
      <source>Elevation of the strongest mode</source>
      <translation>زاوية ارتفاع أقوى أسلوب</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_outputs.py" />
      <source>Critical frequency of the F2 layer (foF2)</source>
      <translation>التردد الحرج للطبقة F2 (foF2)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_outputs.py" />
      <source>Highest reliability (%)</source>
      <translation>أعلى اعتمادية (%)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_outputs.py" />
      <source>Interfering stations</source>
      <translation>المحطات المسببة للتداخل</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_outputs.py" />
      <source>Points with the same columns as the transmitters, which always win over typed values. The list may hold other channels, and the wanted stations themselves.</source>
      <translation>نقاط لها أعمدة المرسلات نفسها، وتُقدَّم أعمدتها دائماً على القيم المكتوبة. ويجوز أن تضم القائمة قنوات أخرى، والمحطات المطلوبة نفسها.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_outputs.py" />
      <source>Co-channel protection ratio (dB)</source>
      <translation>نسبة الحماية في القناة نفسها (dB)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_outputs.py" />
      <source>Protection ratio</source>
      <translation>نسبة الحماية</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_outputs.py" />
      <source>Other channels are counted from it. The ITU's procedure takes 17 dB for AM.</source>
      <translation>تُحسب القنوات الأخرى انطلاقاً منها. ويأخذ إجراء الاتحاد الدولي للاتصالات 17 dB لنظام AM.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_outputs.py" />
      <source>Wanted field strength</source>
      <translation>شدة المجال المطلوب</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_outputs.py" />
      <source>Circuits</source>
      <translation>الدارات</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_outputs.py" />
      <source>Modes</source>
      <translation>الأساليب</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_outputs.py" />
      <source>Mean reliability (%)</source>
      <translation>متوسط الاعتمادية (%)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>Frequency (MHz; one or a list), where no column gives it</source>
      <translation>التردد (MHz؛ قيمة أو قائمة)، إن لم يرد في عمود</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>From 2 to 30 MHz: one frequency, or a list such as 7.1, 14.2, 21.2.</source>
      <translation>من 2 إلى 30 MHz: تردد واحد، أو قائمة مثل ‪7.1, 14.2, 21.2‬.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>The power into the antenna; with an isotropic one, the e.i.r.p. If this is empty and the layer has no power column, 1 kW is used.</source>
      <translation>القدرة الداخلة إلى الهوائي؛ ومع الهوائي المتناحي هي القدرة ‪e.i.r.p.‬ نفسها. إن تُركت فارغة ولم يكن في الطبقة عمود للقدرة استُعملت 1 kW.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>Broadcast: its kHz and site, such as 9410 WOF</source>
      <translation>البث: تردده بوحدة kHz وموقعه، مثل 9410 WOF</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>Chooses the wanted rows from a whole season: those with this frequency and these words in any column. Empty: every transmitter is wanted.</source>
      <translation>يختار الصفوف المطلوبة من موسم كامل: تلك التي لها هذا التردد وهذه الكلمات في أي عمود. إن تُرك فارغاً: كل المرسلات مطلوبة.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>Isotropic</source>
      <translation>متناحٍ</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>Horizontal half-wave dipole</source>
      <translation>ثنائي قطب أفقي نصف موجي</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>Quarter-wave vertical</source>
      <translation>رأسي ربع موجي</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>Curtain, or another antenna by its BS.705 name</source>
      <translation>صفيف ستاري، أو هوائي آخر باسمه في BS.705</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>VOACAP file</source>
      <translation>ملف VOACAP</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>It serves a curtain.</source>
      <translation>يخص الهوائي الستاري.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>an array such as HR 4/4/0.5</source>
      <translation>صفيفاً مثل HR 4/4/0.5</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>An isotropic antenna has no beam: choose another antenna.</source>
      <translation>ليس للهوائي المتناحي حزمة: اختر هوائياً آخر.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>Of the main beam before any slew, clockwise from true north; a dipole's wire lies across it. Empty: the antenna is turned along each path.</source>
      <translation>اتجاه الحزمة الرئيسية قبل أي حرف، من الشمال الحقيقي مع عقارب الساعة؛ وسلك ثنائي القطب عمودي عليه. إن تُرك فارغاً: يوجَّه الهوائي على امتداد كل مسير.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>A VOACAP antenna of type 0 to 11, 13 or 14, of up to 2 MB.</source>
      <translation>هوائي VOACAP من النوع 0 إلى 11 أو 13 أو 14، بحجم لا يتجاوز 2 MB.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>It serves a dipole.</source>
      <translation>يخص ثنائي الأقطاب.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>HR m/n/h: m dipoles wide, n high, the lowest h wavelengths above the ground. H m/n/h has no screen. Other names of BS.705 serve too: CHR 2/2/0.5, T 2/1/0.5, HQ 1/0.3, HX 0.3, RH 155/68/40, VM 12.5/12.5/120/3.</source>
      <translation>HR m/n/h: العرض m ثنائي قطب، والارتفاع n، وأدناها على h من طول الموجة فوق الأرض. و H m/n/h بلا عاكس. وتصلح أيضاً أسماء BS.705 الأخرى: CHR 2/2/0.5, T 2/1/0.5, HQ 1/0.3, HX 0.3, RH 155/68/40, VM 12.5/12.5/120/3.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>Empty: the curtain is built for each frequency.</source>
      <translation>إن تُرك فارغاً: تُصمَّم الستارة لكل تردد.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>Transmitting antenna</source>
      <translation>هوائي الإرسال</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>Transmitting antenna: bearing (°)</source>
      <translation>هوائي الإرسال: الاتجاه (°)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>Transmitting antenna: file</source>
      <translation>هوائي الإرسال: الملف</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>Transmitting dipole: height (m)</source>
      <translation>ثنائي قطب الإرسال: الارتفاع (m)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>Transmitting curtain: array</source>
      <translation>ستارة الإرسال: الصفيف</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>Transmitting curtain: design frequency (MHz)</source>
      <translation>ستارة الإرسال: تردد التصميم (MHz)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>Transmitting curtain: slew (°)</source>
      <translation>ستارة الإرسال: حرف الحزمة (°)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>Transmitting antenna: ground</source>
      <translation>هوائي الإرسال: نوع الأرض</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>Receiving antenna</source>
      <translation>هوائي الاستقبال</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>Receiving antenna: bearing (°)</source>
      <translation>هوائي الاستقبال: الاتجاه (°)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>Receiving antenna: file</source>
      <translation>هوائي الاستقبال: الملف</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>Receiving dipole: height (m)</source>
      <translation>ثنائي قطب الاستقبال: الارتفاع (m)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>Receiving curtain: array</source>
      <translation>ستارة الاستقبال: الصفيف</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>Receiving curtain: design frequency (MHz)</source>
      <translation>ستارة الاستقبال: تردد التصميم (MHz)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>Receiving curtain: slew (°)</source>
      <translation>ستارة الاستقبال: حرف الحزمة (°)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/hf_station.py" />
      <source>Receiving antenna: ground</source>
      <translation>هوائي الاستقبال: نوع الأرض</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/imports.py" />
      <source>Rows that could not be read</source>
      <translation>الصفوف التي تعذرت قراءتها</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/imports.py" />
      <source>Number of transmitters</source>
      <translation>عدد المرسلات</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/imports.py" />
      <source>Number of rows that could not be read</source>
      <translation>عدد الصفوف التي تعذرت قراءتها</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/interference.py" />
      <source>Service of the interferers, where no column gives it</source>
      <translation>خدمة المحطات المسببة للتداخل، إن لم ترد في عمود</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/interference.py" />
      <source>That of the wanted station</source>
      <translation>خدمة المحطة المطلوبة</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/interference.py" />
      <source>Other channels are counted from it. Empty: that of the service; for AM 30 dB, or 26 dB with an exclusion rule, and 8 dB inside a network whose powers are added (unverified).</source>
      <translation>تُحسب القنوات الأخرى انطلاقاً منها. فارغ: نسبة الخدمة؛ وهي في AM‏ 30 dB، أو 26 dB مع قاعدة استبعاد، و8 dB داخل شبكة تُجمع قدراتها (غير متحقق منها).</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/interference.py" />
      <source>Time of day</source>
      <translation>وقت اليوم</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/interference.py" />
      <source>Night</source>
      <translation>الليل</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/interference.py" />
      <source>Day</source>
      <translation>النهار</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/interference.py" />
      <source>Add the interferers by</source>
      <translation>طريقة جمع المحطات المسببة للتداخل</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/interference.py" />
      <source>Power sum (Regions 1 and 3)</source>
      <translation>مجموع القدرات (الإقليمان 1 و3)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/interference.py" />
      <source>50% exclusion (Region 2, FCC)</source>
      <translation>استبعاد 50% (الإقليم 2‏، FCC)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/interference.py" />
      <source>25% exclusion (FCC)</source>
      <translation>استبعاد 25% (FCC)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/interference.py" />
      <source>None (as AM)</source>
      <translation>لا يوجد (مثل AM)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/interference.py" />
      <source>Wanted signal at night</source>
      <translation>الإشارة المطلوبة ليلاً</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/interference.py" />
      <source>Both waves</source>
      <translation>الموجتان معاً</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/interference.py" />
      <source>Ground wave</source>
      <translation>الموجة الأرضية</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/interference.py" />
      <source>Percentage of time for the interfering sky waves</source>
      <translation>النسبة المئوية من الوقت للموجات الأيونوسفيرية المسببة للتداخل</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/interference.py" />
      <source>Empty: 50 with the power sum, and 10 with the exclusion rule.</source>
      <translation>إن تُركت فارغة: 50 مع مجموع القدرات، و10 مع قاعدة الاستبعاد.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/interference.py" />
      <source>Raise the minimum field to the noise plus the required SNR</source>
      <translation>رفع المجال الأدنى إلى الضوضاء مضافاً إليها نسبة SNR المطلوبة</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/interference.py" />
      <source>The noise is that of P.372. A service with no minimum field always takes it.</source>
      <translation>الضوضاء وفق P.⁠372. والخدمة التي ليس لها مجال أدنى تأخذ هذه القيمة دائماً.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/interference.py" />
      <source>Usable field strength</source>
      <translation>شدة المجال القابلة للاستعمال</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/interference.py" />
      <source>Margin over the usable field</source>
      <translation>الهامش فوق المجال القابل للاستعمال</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/interference.py" />
      <source>Share of the area that would be served without interference (%)</source>
      <translation>النسبة من المساحة التي كانت ستُخدم دون تداخل (%)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/interference.py" />
      <source>Served area (km²)</source>
      <translation>المساحة المخدومة (km²)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/lfmf_station.py" />
      <source>Frequency (kHz), where no column gives it</source>
      <translation>التردد (kHz)، إن لم يرد في عمود</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/lfmf_station.py" />
      <source>The e.m.r.p. of a short monopole, unless a mast or towers are described. If this is empty and the layer has no power column, 1 kW is used.</source>
      <translation>القدرة ‪e.m.r.p.‬ لأحادي قطب قصير، ما لم يوصف صارٍ أو أبراج. إن تُركت فارغة ولم يكن في الطبقة عمود للقدرة استُعملت 1 kW.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/lfmf_station.py" />
      <source>Cymomotive force (V), in place of the power</source>
      <translation>القوة المحركة الموجية (V)، بدلاً من القدرة</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/lfmf_station.py" />
      <source>Cymomotive force</source>
      <translation>القوة المحركة الموجية</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/lfmf_station.py" />
      <source>V</source>
      <translation>V</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/lfmf_station.py" />
      <source>The same number as the unattenuated field at 1 km in mV/m: 300 V is 1 kW e.m.r.p.</source>
      <translation>تساوي عددياً المجال غير الموهَّن على بعد 1 km بوحدة mV/m: فالقيمة 300 V تعادل قدرة ‪e.m.r.p.‬ قدرها 1 kW.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/lfmf_station.py" />
      <source>Mast efficiency (0–1)</source>
      <translation>كفاءة الصاري (من 0 إلى 1)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/lfmf_station.py" />
      <source>The share of the transmitter's power that is radiated. Short masts are lossy.</source>
      <translation>الحصة المشعّة من قدرة المرسل. الصواري القصيرة كبيرة الخسارة.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/lfmf_station.py" />
      <source>Mast height (m)</source>
      <translation>ارتفاع الصاري (m)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/lfmf_station.py" />
      <source>Mast height</source>
      <translation>ارتفاع الصاري</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/lfmf_station.py" />
      <source>The length of the radiator, up to ¾ wavelength. It sets the gain and vertical pattern.</source>
      <translation>طول العنصر المشع، حتى ¾ طول الموجة. يحدد الكسب ومخطط الإشعاع الرأسي.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/lfmf_station.py" />
      <source>Height of the transmitting antenna's feed (m)</source>
      <translation>ارتفاع نقطة تغذية هوائي الإرسال (m)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/lfmf_station.py" />
      <source>Above the ground. A base-fed mast has 0, whatever its length.</source>
      <translation>فوق الأرض. قيمته 0 للصاري المغذّى من قاعدته، مهما كان طوله.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/lfmf_station.py" />
      <source>Polarisation</source>
      <translation>الاستقطاب</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/lfmf_station.py" />
      <source>Vertical</source>
      <translation>رأسي</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/lfmf_station.py" />
      <source>Horizontal</source>
      <translation>أفقي</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/lfmf_station.py" />
      <source>Surface refractivity (N-units)</source>
      <translation>الانكسارية عند السطح (وحدات N)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/low_angle.py" />
      <source>0.001 to 50%. Edition 10 goes on to 99.999%, with enhancement beyond 63%.</source>
      <translation>من 0.001 إلى 50%. ويمتد الإصدار 10 إلى 99.999%، مع تعزيز للإشارة بعد 63%.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/low_angle.py" />
      <source>It serves paths below 5° of elevation.</source>
      <translation>يُستعمل للمسيرات دون زاوية ارتفاع 5°.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/low_angle.py" />
      <source>Time with a refractivity gradient below −100 N/km, pL (%)</source>
      <translation>نسبة الوقت pL التي يقل فيها تدرج الانكسارية عن ‪−100 N/km‬ (%)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/low_angle.py" />
      <source>In the lowest 100 m, in the worst of February, May, August and November. Read it from the maps of P.453; none ships with this plugin. If it is empty, 10% is assumed.</source>
      <translation>في أدنى 100 m، وفي أسوأ الأشهر فبراير ومايو وأغسطس ونوفمبر. اقرأها من خرائط P.453؛ فلا تأتي أي منها مع هذا البرنامج المساعد. وإن تُركت فارغة افتُرضت 10%.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/low_angle.py" />
      <source>Share of the path over water or coast (0–1)</source>
      <translation>حصة المسير فوق الماء أو الساحل (من 0 إلى 1)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/low_angle.py" />
      <source>Share over water</source>
      <translation>الحصة فوق الماء</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/low_angle.py" />
      <source>Fading at the stations</source>
      <translation>الخبو عند المحطات</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/low_angle.py" />
      <source>Fade depth</source>
      <translation>عمق الخبو</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/low_angle.py" />
      <source>Deepest fade (dB)</source>
      <translation>أعمق خبو (dB)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/maps.py" />
      <source>Map extent</source>
      <translation>مدى الخريطة</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/maps.py" />
      <source>Without it, the map fits the job.</source>
      <translation>إن لم يُحدَّد ضُبطت الخريطة بما يناسب المهمة.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/maps.py" />
      <source>Map CRS</source>
      <translation>نظام الإحداثيات (CRS) للخريطة</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/maps.py" />
      <source>Without it: the CRS of the extent, or one that suits the job.</source>
      <translation>إن لم يُحدَّد: نظام إحداثيات المدى، أو نظام يناسب المهمة.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/maps.py" />
      <source>Pixel size (in the units of the map CRS)</source>
      <translation>حجم البكسل (بوحدات نظام إحداثيات الخريطة)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/maps.py" />
      <source>Pixel size</source>
      <translation>حجم البكسل</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/maps.py" />
      <source>Metres or degrees, as the CRS has it. Without it, the tool chooses.</source>
      <translation>بالأمتار أو الدرجات، بحسب نظام الإحداثيات. إن لم يُحدَّد اختارته الأداة.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/maps.py" />
      <source>Threads (empty: every core)</source>
      <translation>خيوط المعالجة (إن تُركت فارغة: كل الأنوية)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/maps.py" />
      <source>Threads</source>
      <translation>خيوط المعالجة</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/maps.py" />
      <source>Dask scheduler (empty: this computer)</source>
      <translation>مجدوِل Dask‏ (إن تُرك فارغاً: هذا الحاسوب)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/maps.py" />
      <source>An address such as tcp://127.0.0.1:8786. Its workers need this version of radioreach.</source>
      <translation>عنوان مثل ‪tcp://127.0.0.1:8786‬. تحتاج عُقده العاملة إلى هذه النسخة من radioreach.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/maps.py" />
      <source>Compute every station at every pixel (slower)</source>
      <translation>حساب كل محطة عند كل بكسل (أبطأ)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/maps.py" />
      <source>Otherwise a map leaves out stations where they cannot matter and interpolates what is smooth: 99.9% of its pixels are then within 0.1 dB, and 99.99% within 0.5 dB.</source>
      <translation>وإلا فإن الخريطة تُغفل المحطات حيث لا أثر لها وتستكمل داخلياً ما يتغير بسلاسة: وعندئذ لا يتجاوز الفرق 0.1 dB في 99.9% من بكسلاتها، ولا 0.5 dB في 99.99% منها.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/maps.py" />
      <source>With several transmitters</source>
      <translation>عند تعدد المرسلات</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/maps.py" />
      <source>Show the strongest</source>
      <translation>عرض الأقوى</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/maps.py" />
      <source>Add their powers</source>
      <translation>جمع قدراتها</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/maps.py" />
      <source>Make a band for each</source>
      <translation>إنشاء شريط لكل منها</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/maps.py" />
      <source>What cannot be added is that of the strongest transmitter.</source>
      <translation>ما لا يمكن جمعه يؤخذ من أقوى مرسل.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/night.py" />
      <source>One hour, a list such as 18,22 or a range such as 18-6. Empty: the reference time of the night, six hours after sunset, with no hourly loss.</source>
      <translation>ساعة واحدة، أو قائمة مثل ‪18,22‬، أو نطاق مثل ‪18-6‬. إن تُركت فارغة: الوقت المرجعي لليل، أي بعد الغروب بست ساعات، دون خسارة ساعية.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/night.py" />
      <source>Smoothed sunspot number (R12)</source>
      <translation>عدد الكلف الشمسي الممهَّد (R12)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/night.py" />
      <source>At MF the sky wave weakens as this number rises. 0 gives the strongest.</source>
      <translation>في نطاق MF تضعف الموجة الأيونوسفيرية كلما زاد هذا العدد. والقيمة 0 تعطي أقوى موجة أيونوسفيرية.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/night.py" />
      <source>Sea gain (dB)</source>
      <translation>كسب البحر (dB)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/night.py" />
      <source>Added to the sky wave, for both ends together. An end at the coast gains up to about 4 dB at LF and 10 dB at MF on long paths over sea (unverified).</source>
      <translation>يُضاف إلى الموجة الأيونوسفيرية، للطرفين معاً. يكسب الطرف الواقع على الساحل حتى نحو 4 dB في LF و10 dB في MF على المسيرات الطويلة فوق البحر (غير متحقق منه).</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/night.py" />
      <source>Variation behind the sky wave's percentage of time</source>
      <translation>ما تشمله النسبة المئوية من الوقت للموجة الأيونوسفيرية</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/night.py" />
      <source>Standard deviation between nights, if known (dB)</source>
      <translation>الانحراف المعياري بين الليالي، إن عُرف (dB)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/night.py" />
      <source>P.1321 gives 2.7 to 7 dB. Empty: from the geomagnetic latitude, by P.1147.</source>
      <translation>تعطي P.⁠1321 من 2.7 إلى 7 dB. إن تُرك فارغاً: يُحسب من خط العرض المغنطيسي الأرضي وفق P.⁠1147.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/night.py" />
      <source>Height of the F layer (km)</source>
      <translation>ارتفاع الطبقة F بوحدة km</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/night.py" />
      <source>For the delay of the F modes. Empty: the planning value, 220 km (unverified).</source>
      <translation>لحساب تأخر أساليب F. إن تُرك فارغاً: قيمة التخطيط، 220 km‏ (غير متحقق منها).</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/night.py" />
      <source>Edge of the fading zone (dB)</source>
      <translation>حد منطقة الخبو (dB)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/night.py" />
      <source>In the zone the two waves differ by less. Empty: the planning value, 8 dB (unverified).</source>
      <translation>داخل المنطقة يقل الفرق بين الموجتين عن ذلك. إن تُرك فارغاً: قيمة التخطيط، 8 dB‏ (غير متحقق منها).</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/night.py" />
      <source>Add the night's fields, fades and delays</source>
      <translation>إضافة قيم الليل: المجالات والخبو والتأخرات</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/night.py" />
      <source>For 150 to 1700 kHz. Without an hour, they are those of the reference time of the night.</source>
      <translation>للترددات من 150 إلى 1700 kHz. وإن لم تُحدَّد ساعة فهي قيم الوقت المرجعي لليل.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/night.py" />
      <source>Count fades and excursions longer than (minutes)</source>
      <translation>عدّ حالات الخبو والصعود الأطول من (بالدقائق)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/night.py" />
      <source>Duration</source>
      <translation>المدة</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/night.py" />
      <source>Mode of the delay map</source>
      <translation>أسلوب خريطة التأخر</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/night.py" />
      <source>A band for each</source>
      <translation>شريط لكل أسلوب</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/night.py" />
      <source>Hops and layer. The log sets every mode against the DRM guard intervals.</source>
      <translation>القفزات والطبقة. يقارن السجل كل أسلوب بالفواصل الحارسة في DRM.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/night.py" />
      <source>Sky wave</source>
      <translation>الموجة الأيونوسفيرية</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/night.py" />
      <source>Field strength of both waves</source>
      <translation>شدة مجال الموجتين معاً</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/night.py" />
      <source>Fading zone (ground wave over sky wave)</source>
      <translation>منطقة الخبو (نسبة الموجة الأرضية إلى الأيونوسفيرية)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/night.py" />
      <source>Delay of the sky wave</source>
      <translation>تأخر الموجة الأيونوسفيرية</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/night.py" />
      <source>Share of the pixels in the fading zone (%)</source>
      <translation>نسبة البكسلات في منطقة الخبو (%)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/noise.py" />
      <source>One month, a list such as 1,7 or a range such as 1-12. Empty: July.</source>
      <translation>شهر واحد، أو قائمة مثل 1,7 أو مدى مثل 1-12. فارغ: يوليو.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/noise.py" />
      <source>Give the worst month and hour</source>
      <translation>إعطاء أسوأ شهر وساعة</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/noise.py" />
      <source>One result for each place: the worst of the months and hours that are given, or of all where none are.</source>
      <translation>نتيجة واحدة لكل مكان: أسوأ الأشهر والساعات المعطاة، أو أسوأها جميعاً إن لم يُعطَ شيء.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/noise.py" />
      <source>One hour, a list such as 6,18 or a range such as 0-23. Empty: local noon everywhere.</source>
      <translation>ساعة واحدة، أو قائمة مثل ‪6,18‬، أو نطاق مثل ‪0-23‬. إن تُركت فارغة: الظهر المحلي في كل مكان.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/noise.py" />
      <source>The SNR is reached for this share of the time. 50 gives the median.</source>
      <translation>تتحقق نسبة SNR خلال هذه النسبة من الوقت. القيمة 50 تعطي الوسيط.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/noise.py" />
      <source>Without an extent, the map is fitted round these points.</source>
      <translation>إن لم يُحدَّد المدى ضُبطت الخريطة حول هذه النقاط.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/noise.py" />
      <source>Frequency (kHz)</source>
      <translation>التردد (kHz)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/noise.py" />
      <source>Noise source</source>
      <translation>مصدر الضوضاء</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/noise.py" />
      <source>All together</source>
      <translation>كلها معاً</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/noise.py" />
      <source>Atmospheric</source>
      <translation>جوية</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/noise.py" />
      <source>Man-made</source>
      <translation>اصطناعية</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/noise.py" />
      <source>Galactic</source>
      <translation>مجرّية</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/noise.py" />
      <source>Quantity</source>
      <translation>الكمية</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/noise.py" />
      <source>Noise figure, dB above kT₀b</source>
      <translation>عامل الضوضاء، dB فوق kT₀b</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/noise.py" />
      <source>Noise field, dB(µV/m)</source>
      <translation>مجال الضوضاء، ‪dB(µV/m)‬</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/noise.py" />
      <source>The field is that at a short vertical monopole, in the receiver's bandwidth.</source>
      <translation>المجال هو الذي عند أحادي قطب رأسي قصير، في عرض نطاق المستقبِل.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/noise.py" />
      <source>The noise stays below the map for this share of the time: 10 and 90 are the deciles.</source>
      <translation>تبقى الضوضاء دون قيم الخريطة خلال هذه النسبة من الوقت: 10 و90 هما العُشريان.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/noise.py" />
      <source>Correct the ITU software's known faults</source>
      <translation>تصحيح الأخطاء المعروفة في برمجية ITU</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/noise.py" />
      <source>That software runs the daily curve about two hours early, counts galactic noise below 2 MHz, and reports another total than its SNR uses. Switch this off to match it.</source>
      <translation>تقدّم تلك البرمجية المنحنى اليومي نحو ساعتين، وتحسب الضوضاء المجرّية دون 2 MHz، وتعرض مجموعاً غير الذي تستعمله في SNR. أوقف هذا الخيار لمطابقتها.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/noise.py" />
      <source>Noise</source>
      <translation>الضوضاء</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/orbit.py" />
      <source>The file of elements gives the orbits.</source>
      <translation>ملف العناصر يعطي المدارات.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/orbit.py" />
      <source>It serves a Walker pattern (PLANES), without a file of elements.</source>
      <translation>يُستعمل لنمط ووكر (PLANES)، دون ملف عناصر.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/orbit.py" />
      <source>Inclination of the orbit (°)</source>
      <translation>ميل المدار (°)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/orbit.py" />
      <source>Inclination</source>
      <translation>ميل المدار</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/orbit.py" />
      <source>Number of satellites</source>
      <translation>عدد السواتل</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/orbit.py" />
      <source>A station follows the highest.</source>
      <translation>تتبع المحطة أعلاها.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/orbit.py" />
      <source>Number of orbital planes</source>
      <translation>عدد المستويات المدارية</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/orbit.py" />
      <source>Of a Walker pattern. If it is empty, the satellites' positions count as independent.</source>
      <translation>في نمط ووكر. إن تُرك فارغاً عُدّت مواقع السواتل مستقلة.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/orbit.py" />
      <source>Phasing between planes (Walker's F)</source>
      <translation>فرق الطور بين المستويات (معامل ووكر F)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/orbit.py" />
      <source>Each plane leads the one before by F × 360° over the number of satellites.</source>
      <translation>يتقدم كل مستوٍ على سابقه بمقدار F × 360° مقسوماً على عدد السواتل.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/orbit.py" />
      <source>Spread of the planes' nodes (°)</source>
      <translation>مدى توزع عقد المستويات (°)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/orbit.py" />
      <source>360° for a delta pattern; about 180° for a star of polar orbits.</source>
      <translation>360° لنمط دلتا؛ ونحو 180° لنمط نجمي من مدارات قطبية.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/orbit.py" />
      <source>Orbital elements (a file: TLE or OMM), in place of the pattern</source>
      <translation>العناصر المدارية (ملف: TLE أو OMM)، بدلاً من النمط</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/orbit.py" />
      <source>Fade margin at the zenith (dB)</source>
      <translation>هامش الخبو عند سمت الرأس (dB)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/orbit.py" />
      <source>At lower elevations the longer range takes part of it.</source>
      <translation>عند زوايا الارتفاع الأدنى تستهلك المسافة الأطول جزءاً منه.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/orbit.py" />
      <source>The same margin at every elevation</source>
      <translation>الهامش نفسه عند كل زوايا الارتفاع</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/orbit.py" />
      <source>For a system whose beams or power make up for the range.</source>
      <translation>لنظام تعوّض حزمه أو قدرته عن المسافة.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/orbit.py" />
      <source>Count rain alone, as the ITU's example does</source>
      <translation>احتساب المطر وحده، كما في مثال ITU</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/orbit.py" />
      <source>Step in elevation (°)</source>
      <translation>خطوة زاوية الارتفاع (°)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/orbit.py" />
      <source>Step in elevation</source>
      <translation>خطوة زاوية الارتفاع</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/orbit.py" />
      <source>Availability at the stations</source>
      <translation>التيسر عند المحطات</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/orbit.py" />
      <source>Availability</source>
      <translation>التيسر</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/outputs.py" />
      <source>Signal-to-noise ratio</source>
      <translation>نسبة الإشارة إلى الضوضاء</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/outputs.py" />
      <source>Best server</source>
      <translation>المرسل الأفضل</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/outputs.py" />
      <source>Highest field strength (dB(µV/m))</source>
      <translation>أعلى شدة مجال (‪dB(µV/m)‬)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/period_rows.py" />
      <source>Period</source>
      <translation>الفترة</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/period_rows.py" />
      <source>Rows to use, if a column “period” marks them</source>
      <translation>الصفوف المستعملة، إن ميّزها عمود «period»</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/period_rows.py" />
      <source>Those for the tool's time of day</source>
      <translation>الموافقة لوقت اليوم في الأداة</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/period_rows.py" />
      <source>All rows</source>
      <translation>كل الصفوف</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/period_rows.py" />
      <source>Such a column holds DAY, NIG, UNL (all hours) or CRI (critical hours).</source>
      <translation>يحتوي هذا العمود على DAY‏ (النهار) أو NIG‏ (الليل) أو UNL‏ (كل الساعات) أو CRI‏ (الساعات الحرجة).</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/planning_values.py" />
      <source>Planning values, in place of the unverified ones</source>
      <translation>قيم التخطيط، بدلاً من غير المتحقق منها</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/planning_values.py" />
      <source>A CSV file with the columns key and value. Copy resources/lfmf/planning_values.csv from the plugin's folder and edit it; rows that you leave out keep their values.</source>
      <translation>ملف CSV فيه العمودان key و value. انسخ resources/lfmf/planning_values.csv من مجلد البرنامج المساعد وعدّله؛ والصفوف التي تحذفها تحتفظ بقيمها.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/points.py" />
      <source>Points in any CRS. Columns such as name, frequency_khz and power_kw are used.</source>
      <translation>نقاط بأي نظام إحداثيات. تُستعمل أعمدة مثل name و frequency_khz و power_kw.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/points.py" />
      <source>Receivers</source>
      <translation>المستقبِلات</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/points.py" />
      <source>Points in any CRS. Their columns are kept.</source>
      <translation>نقاط بأي نظام إحداثيات. يُحتفظ بأعمدتها.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/points.py" />
      <source>Pair by a column on both layers</source>
      <translation>الإقران بعمود مشترك بين الطبقتين</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/points.py" />
      <source>Only points with the same value are paired. Without it, every pair is computed.</source>
      <translation>لا تُقرن إلا النقاط التي لها القيمة نفسها. وإن لم يُحدَّد حُسبت كل الأزواج.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/receiver.py" />
      <source>Man-made noise at the receiver</source>
      <translation>الضوضاء الاصطناعية عند المستقبِل</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/receiver.py" />
      <source>It serves the SNR and the margin.</source>
      <translation>يخص نسبة الإشارة إلى الضوضاء والهامش.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/receiver.py" />
      <source>Receiver bandwidth (Hz)</source>
      <translation>عرض نطاق المستقبِل (Hz)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/receiver.py" />
      <source>Required SNR (dB)</source>
      <translation>نسبة SNR المطلوبة (dB)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/receiver.py" />
      <source>Required SNR</source>
      <translation>نسبة SNR المطلوبة</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>It serves the worst month (WORST_MONTH).</source>
      <translation>يخص أسوأ شهر (WORST_MONTH).</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Total attenuation, C/N and scintillation take 0.001 to 50% of the year; rain takes 0.001 to 5%; XPD takes 0.001 to 1%, extended to 5%. For 99.9% availability, type 0.1.</source>
      <translation>يقبل التوهين الكلي و C/N والتلألؤ من 0.001 إلى 50% من السنة؛ والمطر من 0.001 إلى 5%؛ و XPD من 0.001 إلى 1%، موسَّعاً إلى 5%. لتيسر قدره 99.9% اكتب 0.1.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Availability (%)</source>
      <translation>التيسر (%)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>In place of the percentage of time: an availability of 99.5% is 0.5% of the time.</source>
      <translation>بدلاً من النسبة المئوية من الوقت: تيسر قدره 99.5% يعادل 0.5% من الوقت.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>If {value}% is the availability, give it in {setting}, or {rest} here.</source>
      <translation>إن كانت {value}% هي التيسر فاكتبها في {setting}، أو اكتب {rest} هنا.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Satellites (points beneath them)</source>
      <translation>السواتل (النقاط الواقعة تحتها)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>In place of one longitude. Columns such as frequency_ghz and eirp_dbw are used.</source>
      <translation>بدلاً من خط طول واحد. تُستعمل أعمدة مثل frequency_ghz و eirp_dbw.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Earth stations</source>
      <translation>المحطات الأرضية</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Satellite's longitude (° east)</source>
      <translation>خط طول الساتل (° شرقاً)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Of a geostationary satellite. West is negative.</source>
      <translation>لساتل مستقر بالنسبة إلى الأرض. الغرب سالب.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Satellite's altitude (km)</source>
      <translation>ارتفاع الساتل (km)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Elevation (°), in place of the computed one</source>
      <translation>زاوية الارتفاع (°)، بدلاً من المحسوبة</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>With it no satellite is needed.</source>
      <translation>عند تحديدها لا يلزم ساتل.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Percentage of time for which the fade is exceeded</source>
      <translation>النسبة المئوية من الوقت التي يُتجاوَز فيها الخبو</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Percentage of time for which the fade is exceeded (empty: 0.1, and the median field)</source>
      <translation>النسبة المئوية من الوقت التي يُتجاوَز فيها الخبو (إن تُركت فارغة: 0.1، ووسيط المجال)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Tilt from the horizontal (°), in place of the polarisation</source>
      <translation>الميل عن الأفقي (°)، بدلاً من الاستقطاب</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>0 is horizontal, 90 vertical and 45 circular.</source>
      <translation>القيمة 0 للأفقي، و90 للرأسي، و45 للدائري.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>The operator's offset of the polarisation (°)</source>
      <translation>إزاحة الاستقطاب لدى المشغّل (°)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Dish diameter (m)</source>
      <translation>قطر الطبق (m)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Dish gain (dBi), in place of the diameter</source>
      <translation>كسب الطبق (dBi)، بدلاً من القطر</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Dish efficiency (0–1)</source>
      <translation>كفاءة الطبق (من 0 إلى 1)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>P.618-14 with P.676-12, P.836-6 and P.840-8</source>
      <translation>‏P.⁠618-⁠14 مع P.⁠676-⁠12 و P.⁠836-⁠6 و P.⁠840-⁠8</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>P.618-10 with P.676-12, P.836-6 and P.840-8</source>
      <translation>‏P.⁠618-⁠10 مع P.⁠676-⁠12 و P.⁠836-⁠6 و P.⁠840-⁠8</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Gas and cloud are held at their values for 5% in edition 14, and 1% in edition 10.</source>
      <translation>تُثبَّت الغازات والسحب عند قيمها لنسبة 5% في الإصدار 14، ولنسبة 1% في الإصدار 10.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Percentages are of the worst month, not of the year</source>
      <translation>النسب المئوية من أسوأ شهر، لا من السنة</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Worst month: Q₁ of P.841</source>
      <translation>أسوأ شهر: Q₁ وفق P.⁠841</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Q₁ and β: globally 2.85 and 0.13; in frequent rain 2.82 and 0.15; dry 4.48 and 0.11.</source>
      <translation>قيمتا Q₁ و β: عالمياً 2.85 و0.13؛ وفي المناطق الكثيرة المطر 2.82 و0.15؛ وفي الجافة 4.48 و0.11.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Worst month: β of P.841</source>
      <translation>أسوأ شهر: β وفق P.⁠841</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Extend XPD above 60° of elevation</source>
      <translation>توسيع XPD إلى ما فوق زاوية ارتفاع 60°</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>P.618 stops at 60°, and the ITU's examples go on to 86°. The formula grows without bound towards the zenith.</source>
      <translation>تتوقف P.618 عند 60°، وتمتد أمثلة الاتحاد إلى 86°. وتتزايد قيمة الصيغة بلا حد نحو سمت الرأس.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>System noise temperature under a clear sky (K)</source>
      <translation>درجة حرارة ضوضاء النظام في سماء صافية (K)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Noise temperature</source>
      <translation>درجة حرارة الضوضاء</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>K</source>
      <translation>K</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>The rise in sky noise during a fade is added to it.</source>
      <translation>تُضاف إليها زيادة ضوضاء السماء أثناء الخبو.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>G/T under a clear sky (dB/K), in place of the temperature</source>
      <translation>قيمة G/T في سماء صافية (dB/K)، بدلاً من درجة الحرارة</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>dB/K</source>
      <translation>dB/K</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Noise figure (dB), in place of the temperature</source>
      <translation>عامل الضوضاء (dB)، بدلاً من درجة الحرارة</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Noise figure</source>
      <translation>عامل الضوضاء</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>The system's noise is then that of the sky, the ground, the feed and the receiver.</source>
      <translation>تكون ضوضاء النظام عندئذ ضوضاء السماء والأرض والمغذي والمستقبِل.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Feed loss (dB), with a noise figure</source>
      <translation>خسارة المغذي (dB)، مع عامل الضوضاء</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Noise from the ground (K), with a noise figure</source>
      <translation>الضوضاء من الأرض (K)، مع عامل الضوضاء</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Other losses, such as pointing (dB)</source>
      <translation>خسائر أخرى، مثل خسارة التسديد (dB)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Other losses</source>
      <translation>خسائر أخرى</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Fade margin (dB), in place of the required C/N</source>
      <translation>هامش الخبو (dB)، بدلاً من نسبة C/N المطلوبة</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>The link fails while the total attenuation exceeds it.</source>
      <translation>تنقطع الوصلة ما دام التوهين الكلي يتجاوزه.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>C/N of the uplink (dB)</source>
      <translation>نسبة C/N للوصلة الصاعدة (dB)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>C/N</source>
      <translation>C/N</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Its noise is added to the downlink's, as through a transparent transponder.</source>
      <translation>تضاف ضوضاؤها إلى ضوضاء الوصلة الهابطة، كما في مرسل مستجيب شفاف.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Carrier-to-interference ratio, C/I (dB)</source>
      <translation>نسبة الموجة الحاملة إلى التداخل، C/I (dB)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Of all interference together, under a clear sky. It is added to the noise.</source>
      <translation>لمجموع التداخل، في سماء صافية. ويضاف إلى الضوضاء.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>It serves the throughput.</source>
      <translation>يُستعمل لحساب الصبيب.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Roll-off (0–1)</source>
      <translation>عامل التناقص (0–1)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Roll-off</source>
      <translation>عامل التناقص</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>The symbol rate is the bandwidth over 1 plus this.</source>
      <translation>معدل الرموز هو عرض النطاق مقسوماً على 1 زائد هذه القيمة.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Margin over a MODCOD's ideal threshold (dB)</source>
      <translation>الهامش فوق العتبة المثالية لأسلوب MODCOD (dB)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Modes of the modem (MODCODs)</source>
      <translation>أساليب المودم (MODCOD)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>DVB-S2 and S2X</source>
      <translation>DVB-S2 و S2X</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>DVB-S2 alone</source>
      <translation>DVB-S2 وحده</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>The terrain may hide the satellite</source>
      <translation>قد تحجب التضاريس الساتل</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>It needs a DEM. Where the ground stands higher than the satellite, there is no signal.</source>
      <translation>يتطلب نموذج ارتفاعات رقمياً. لا إشارة حيث تعلو الأرض على الساتل.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Dish's height above the ground (m)</source>
      <translation>ارتفاع الطبق فوق الأرض (m)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>Height</source>
      <translation>الارتفاع</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite.py" />
      <source>It serves the terrain's horizon (HORIZON).</source>
      <translation>يُستعمل لأفق التضاريس (HORIZON).</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite_carrier.py" />
      <source>Uplink</source>
      <translation>وصلة صاعدة</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite_carrier.py" />
      <source>The EIRP is then the earth station's and the G/T the satellite's; no noise is added.</source>
      <translation>تكون EIRP عندئذ للمحطة الأرضية و G/T للساتل؛ ولا تُضاف ضوضاء.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite_carrier.py" />
      <source>Frequency (GHz)</source>
      <translation>التردد (GHz)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite_carrier.py" />
      <source>1 to 55 GHz; XPD from 4 GHz.</source>
      <translation>من 1 إلى 55 GHz؛ و XPD ابتداءً من 4 GHz.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite_carrier.py" />
      <source>Circular</source>
      <translation>دائري</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite_carrier.py" />
      <source>A linear polarisation is skewed at each place by the geometry.</source>
      <translation>ينحرف الاستقطاب الخطي في كل مكان بحسب هندسة المسير.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite_carrier.py" />
      <source>EIRP (dBW)</source>
      <translation>القدرة EIRP بوحدة dBW</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite_carrier.py" />
      <source>In the carrier's bandwidth. With no value, column or footprint, 50 dBW is used. With contours in dB below the peak, it is the peak.</source>
      <translation>في عرض نطاق الموجة الحاملة. عند غياب القيمة والعمود والبصمة تُستعمل 50 dBW. ومع أكفة بوحدة dB دون الذروة تكون هي الذروة.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite_outputs.py" />
      <source>Lowest elevation (°)</source>
      <translation>أدنى زاوية ارتفاع (°)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite_outputs.py" />
      <source>Attenuation</source>
      <translation>التوهين</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite_outputs.py" />
      <source>Throughput</source>
      <translation>الصبيب</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite_outputs.py" />
      <source>Look angles</source>
      <translation>زوايا التسديد</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite_outputs.py" />
      <source>Power flux density</source>
      <translation>كثافة تدفق القدرة</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite_outputs.py" />
      <source>Highest C/N (dB)</source>
      <translation>أعلى نسبة C/N بوحدة dB</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite_outputs.py" />
      <source>Lowest C/N (dB)</source>
      <translation>أدنى نسبة C/N بوحدة dB</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite_outputs.py" />
      <source>Lowest XPD (dB)</source>
      <translation>أدنى تمييز XPD بوحدة dB</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite_outputs.py" />
      <source>Highest total attenuation (dB)</source>
      <translation>أعلى توهين كلي (dB)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite_outputs.py" />
      <source>Total attenuation</source>
      <translation>التوهين الكلي</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite_outputs.py" />
      <source>Rain</source>
      <translation>المطر</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite_outputs.py" />
      <source>Gas</source>
      <translation>الغازات</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite_outputs.py" />
      <source>Cloud</source>
      <translation>السحب</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite_outputs.py" />
      <source>Scintillation</source>
      <translation>التلألؤ</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite_outputs.py" />
      <source>The column xpd_risk_percent is the chance of less during a rain fade of 3 to 8 dB.</source>
      <translation>العمود xpd_risk_percent هو احتمال أن يقل التمييز عن ذلك أثناء خبو مطر من 3 إلى 8 dB.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite_outputs.py" />
      <source>Links</source>
      <translation>الوصلات</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/satellite_outputs.py" />
      <source>Lowest availability (%)</source>
      <translation>أدنى تيسر (%)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/scaling.py" />
      <source>Measurements (a table)</source>
      <translation>القياسات (جدول)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/scaling.py" />
      <source>With a column rain_db or xpd_db. Without a table, the typed values are scaled.</source>
      <translation>فيه عمود rain_db أو xpd_db. وعند غياب الجدول تُقايَس القيم المكتوبة.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/scaling.py" />
      <source>Measured rain attenuation (dB)</source>
      <translation>توهين المطر المقيس (dB)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/scaling.py" />
      <source>Measured XPD (dB)</source>
      <translation>تمييز XPD المقيس (dB)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/scaling.py" />
      <source>Frequency of the measurement (GHz)</source>
      <translation>تردد القياس (GHz)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/scaling.py" />
      <source>Frequency to scale to (GHz)</source>
      <translation>التردد المستهدف بالمقايسة (GHz)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/scaling.py" />
      <source>Tilt of the measurement (°)</source>
      <translation>ميل الاستقطاب عند القياس (°)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/scaling.py" />
      <source>Tilt to scale to (°; empty: the same)</source>
      <translation>ميل الاستقطاب المستهدف بالمقايسة (°؛ إن تُرك فارغاً: الميل نفسه)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/scaling.py" />
      <source>It serves to scale rain attenuation to another tilt.</source>
      <translation>يُستعمل لمقايسة التوهين بالمطر إلى ميل استقطاب آخر.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/scaling.py" />
      <source>Elevation (°)</source>
      <translation>زاوية الارتفاع (°)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/scaling.py" />
      <source>Rain height above the station (km)</source>
      <translation>ارتفاع المطر فوق المحطة (km)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/scaling.py" />
      <source>Scaled measurements</source>
      <translation>القياسات بعد المقايسة</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/scaling.py" />
      <source>Scaled attenuation of the first row (dB)</source>
      <translation>توهين الصف الأول بعد المقايسة (dB)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/scaling.py" />
      <source>Scaled XPD of the first row (dB)</source>
      <translation>تمييز XPD للصف الأول بعد المقايسة (dB)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/scaling.py" />
      <source>Rain margin at the higher frequency (dB)</source>
      <translation>هامش المطر عند التردد الأعلى (dB)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/scaling.py" />
      <source>The column exceeded_percent is the chance that the fade exceeds it.</source>
      <translation>العمود exceeded_percent هو احتمال أن يتجاوزه الخبو.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/scaling.py" />
      <source>Fades at the higher frequency</source>
      <translation>الخبو عند التردد الأعلى</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/service.py" />
      <source>Service</source>
      <translation>الخدمة</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/service.py" />
      <source>No preset</source>
      <translation>بلا إعداد مسبق</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/service.py" />
      <source>A preset fills in the bandwidth, the required SNR, the minimum field and the percentage of time, where those are empty. Its values are unverified.</source>
      <translation>يملأ الإعداد المسبق عرض النطاق ونسبة SNR المطلوبة والمجال الأدنى والنسبة المئوية من الوقت، حيث تكون فارغة. وقيمه غير متحقق منها.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/service.py" />
      <source>DRM modulation and protection level</source>
      <translation>تشكيل DRM ومستوى الحماية</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/service.py" />
      <source>It serves the DRM services (SERVICE).</source>
      <translation>يخص خدمات DRM (SERVICE).</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/service.py" />
      <source>Empty: that of the service, or 9000 Hz.</source>
      <translation>إن تُرك فارغاً: عرض نطاق الخدمة، أو 9000 Hz.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/service.py" />
      <source>Empty: that of the service.</source>
      <translation>إن تُركت القيمة فارغة: قيمة الخدمة.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/service.py" />
      <source>Minimum field strength (dB(µV/m))</source>
      <translation>شدة المجال الدنيا (‪dB(µV/m)‬)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/service.py" />
      <source>The SNR, and at night the sky wave, is reached for this share of the time. Empty: that of the service, or 50 for the median.</source>
      <translation>تتحقق نسبة SNR، والموجة الأيونوسفيرية ليلاً، خلال هذه النسبة من الوقت. إن تُركت فارغة: قيمة الخدمة، أو 50 للوسيط.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/service.py" />
      <source>Margin over the service's limits</source>
      <translation>الهامش فوق حدود الخدمة</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/station_list.py" />
      <source>Station list (CSV, text, spreadsheet, KML, GeoJSON, GPX or HFCC season)</source>
      <translation>قائمة المحطات (CSV أو نص أو جدول بيانات أو KML أو GeoJSON أو GPX أو موسم HFCC)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/station_list.py" />
      <source>Name: column</source>
      <translation>الاسم: العمود</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/station_list.py" />
      <source>Latitude (or northing): column</source>
      <translation>خط العرض (أو الإحداثي الشمالي): العمود</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/station_list.py" />
      <source>Longitude (or easting): column</source>
      <translation>خط الطول (أو الإحداثي الشرقي): العمود</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/station_list.py" />
      <source>A positive longitude is</source>
      <translation>اتجاه خط الطول الموجب</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/station_list.py" />
      <source>East, unless the list says otherwise</source>
      <translation>الشرق، ما لم تذكر القائمة غير ذلك</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/station_list.py" />
      <source>East</source>
      <translation>الشرق</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/station_list.py" />
      <source>West</source>
      <translation>الغرب</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/station_list.py" />
      <source>Some American lists count westwards. A value with E or W is not affected.</source>
      <translation>تحسب بعض القوائم الأمريكية خطوط الطول غرباً. لا تتأثر القيمة المقرونة بالحرف E أو W.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/station_list.py" />
      <source>CRS of the coordinates</source>
      <translation>نظام الإحداثيات (CRS) للمواقع</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/station_list.py" />
      <source>Empty: latitude and longitude on WGS 84.</source>
      <translation>إن تُرك فارغاً: خط العرض وخط الطول وفق WGS 84.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/terrain.py" />
      <source>Terrain (elevation model)</source>
      <translation>التضاريس (نموذج الارتفاعات)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/terrain.py" />
      <source>Heights above the sea, in any CRS; pixels of 90 m are enough. It adds the effect of hills by an integral equation, which is no part of P.368. It takes seconds for each station.</source>
      <translation>الارتفاعات فوق سطح البحر، بأي نظام مرجعي؛ وتكفي بكسلات 90 m. يضيف أثر التلال بمعادلة تكاملية ليست جزءًا من P.368. ويستغرق ثواني لكل محطة.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/terrain.py" />
      <source>Unit of the terrain's heights</source>
      <translation>وحدة ارتفاعات التضاريس</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/terrain.py" />
      <source>As the file says, or else metres</source>
      <translation>كما يذكر الملف، وإلا فبالأمتار</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/terrain.py" />
      <source>Metres</source>
      <translation>أمتار</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/terrain.py" />
      <source>Feet</source>
      <translation>أقدام</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/terrain.py" />
      <source>It serves a DEM.</source>
      <translation>تخص نموذج الارتفاعات.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/terrain.py" />
      <source>Add the additional secondary factor (Loran)</source>
      <translation>إضافة العامل الثانوي الإضافي (Loran)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/terrain.py" />
      <source>The column asf_us: how much later the carrier arrives than over sea, in µs.</source>
      <translation>العمود asf_us: مقدار تأخر وصول الموجة الحاملة عنه فوق البحر، بوحدة µs.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/terrain.py" />
      <source>Effect of the terrain</source>
      <translation>أثر التضاريس</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/terrain.py" />
      <source>Additional secondary factor (Loran)</source>
      <translation>العامل الثانوي الإضافي (Loran)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/times.py" />
      <source>Month (1–12; a list or a range)</source>
      <translation>الشهر (من 1 إلى 12؛ قائمة أو نطاق)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/times.py" />
      <source>One month, a list such as 1,7 or a range such as 1-12.</source>
      <translation>شهر واحد، أو قائمة مثل ‪1,7‬، أو نطاق مثل ‪1-12‬.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/times.py" />
      <source>Column “{column}” of “{layer}” is not used. If it is in UTC, name it “hour_utc”.</source>
      <translation>لا يُستعمل العمود «{column}» في «{layer}». إن كان بتوقيت UTC فسمِّه «hour_utc».</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/times.py" />
      <source>Hour (UTC; a list or a range)</source>
      <translation>الساعة (UTC؛ قائمة أو نطاق)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/times.py" />
      <source>One hour, a list such as 6,18 or a range such as 0-23.</source>
      <translation>ساعة واحدة، أو قائمة مثل ‪6,18‬، أو نطاق مثل ‪0-23‬.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/topics.py" />
      <source>Columns</source>
      <translation>الأعمدة</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/topics.py" />
      <source>Map</source>
      <translation>الخريطة</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/topics.py" />
      <source>Receiver</source>
      <translation>المستقبِل</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/topics.py" />
      <source>Time and noise</source>
      <translation>الوقت والضوضاء</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/topics.py" />
      <source>Antenna</source>
      <translation>الهوائي</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/topics.py" />
      <source>Interferers</source>
      <translation>مصادر التداخل</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/topics.py" />
      <source>Places, days and seasons</source>
      <translation>الأماكن والأيام والفصول</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/topics.py" />
      <source>Sun</source>
      <translation>الشمس</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/topics.py" />
      <source>Digital systems</source>
      <translation>الأنظمة الرقمية</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/topics.py" />
      <source>Satellite</source>
      <translation>الساتل</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/topics.py" />
      <source>Earth station</source>
      <translation>المحطة الأرضية</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/topics.py" />
      <source>Air and cloud</source>
      <translation>الهواء والسحب</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/topics.py" />
      <source>Page</source>
      <translation>الصفحة</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/topics.py" />
      <source>File</source>
      <translation>الملف</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/topics.py" />
      <source>Downloads</source>
      <translation>التنزيلات</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/tower_array.py" />
      <source>It serves a tower array (TOWERS).</source>
      <translation>يخص صفيف الأبراج (TOWERS).</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/tower_array.py" />
      <source>1 to {most} groups of numbers between semicolons</source>
      <translation>من 1 إلى {most} من مجموعات الأعداد، تفصل بينها ‪;‬</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/tower_array.py" />
      <source>Column “{column}” of “{layer}” only counts towers, so it describes no array.</source>
      <translation>العمود «{column}» في «{layer}» لا يعطي إلا عدد الأبراج، فلا يصف صفيفاً.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/tower_array.py" />
      <source>Tower array</source>
      <translation>صفيف الأبراج</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/tower_array.py" />
      <source>Field ratio</source>
      <translation>نسبة المجال</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/tower_array.py" />
      <source>Phase</source>
      <translation>الطور</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/tower_array.py" />
      <source>Spacing</source>
      <translation>التباعد</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/tower_array.py" />
      <source>Top loading</source>
      <translation>التحميل العلوي</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/tower_array.py" />
      <source>a field ratio, phase, spacing, bearing and height for each tower: 1 0 0 0 90; 1 -90 90 0 90</source>
      <translation>نسبة المجال والطور والتباعد والاتجاه والارتفاع لكل برج: ‪1 0 0 0 90; 1 -90 90 0 90‬</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/tower_array.py" />
      <source>For each tower: field ratio, phase, spacing, true bearing, height and any top loading, in electrical degrees. “1 0 0 0 90; 1 -90 90 0 90” beams north. End a tower with prev to place it from the one before. An e.m.r.p. is that of the pattern's maximum.</source>
      <translation>لكل برج: نسبة المجال والطور والتباعد والاتجاه الحقيقي والارتفاع والتحميل العلوي إن وُجد، بالدرجات الكهربائية. المثال «‪1 0 0 0 90; 1 -90 90 0 90‬» يوجّه الحزمة شمالاً. اختم البرج بكلمة prev لتحديد موضعه نسبةً إلى سابقه. والقدرة ‪e.m.r.p.‬ هي التي عند ذروة مخطط الإشعاع.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/tower_array.py" />
      <source>Loss resistance of each tower (Ω)</source>
      <translation>مقاومة الخسارة لكل برج (Ω)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/tower_array.py" />
      <source>Loss resistance</source>
      <translation>مقاومة الخسارة</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/tower_array.py" />
      <source>Of the earth system and the tuning coil. It serves a single mast too.</source>
      <translation>لنظام التأريض وملف التوليف. وتُستعمل للصاري المفرد أيضاً.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/tower_array.py" />
      <source>It serves a mast (MAST_HEIGHT_M) or a tower array (TOWERS).</source>
      <translation>يُستعمل لصارٍ (MAST_HEIGHT_M) أو لصفيف أبراج (TOWERS).</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/tower_array.py" />
      <source>R.m.s. field of the array at 1 km, if published (mV/m)</source>
      <translation>المجال الفعال (‪r.m.s.‬) للصفيف على بعد 1 km، إن كان منشوراً (mV/m)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/tower_array.py" />
      <source>R.m.s. field</source>
      <translation>المجال الفعال (‪r.m.s.‬)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/tower_array.py" />
      <source>That of the theoretical pattern along the ground. It sets the size of the pattern.</source>
      <translation>مجال المخطط النظري بمحاذاة الأرض. وهو يحدد حجم مخطط الإشعاع.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/tower_array.py" />
      <source>Pattern of the array</source>
      <translation>مخطط إشعاع الصفيف</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/tower_array.py" />
      <source>Theoretical</source>
      <translation>النظري</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/tower_array.py" />
      <source>The FCC's standard pattern</source>
      <translation>المخطط المعياري لدى FCC</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/tower_array.py" />
      <source>Augmentations of the standard pattern</source>
      <translation>زيادات المخطط المعياري</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/tower_array.py" />
      <source>Span</source>
      <translation>الاتساع الزاوي</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/tower_array.py" />
      <source>a bearing, a span and a field in mV/m at 1 km for each: 180 40 60; 200 20 75</source>
      <translation>الاتجاه والاتساع الزاوي والمجال بوحدة mV/m على بعد 1 km لكل زيادة: ‪180 40 60; 200 20 75‬</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/tower_array.py" />
      <source>For each: bearing, span in degrees, and field in mV/m at 1 km.</source>
      <translation>لكل زيادة: الاتجاه، والاتساع الزاوي بالدرجات، والمجال بوحدة mV/m على بعد 1 km.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/variability.py" />
      <source>It serves winter and summer (SEASON).</source>
      <translation>يخص الشتاء والصيف (SEASON).</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/variability.py" />
      <source>It serves a percentage of places other than 50 (PLACE_PERCENT).</source>
      <translation>يخص نسبة أماكن غير 50 (PLACE_PERCENT).</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/variability.py" />
      <source>Percentage of places</source>
      <translation>النسبة المئوية من الأماكن</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/variability.py" />
      <source>The ground wave is exceeded at this share of the places about 1 km apart.</source>
      <translation>تُتجاوَز قيمة الموجة الأرضية في هذه النسبة من الأماكن المتباعدة نحو 1 km.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/variability.py" />
      <source>Percentage of days</source>
      <translation>النسبة المئوية من الأيام</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/variability.py" />
      <source>The ground wave's hourly median is exceeded on this share of the days.</source>
      <translation>يُتجاوَز الوسيط الساعي للموجة الأرضية في هذه النسبة من الأيام.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/variability.py" />
      <source>Add the margins for places and days in quadrature</source>
      <translation>جمع هامشي الأماكن والأيام جمعاً تربيعياً</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/variability.py" />
      <source>On: the share of places and days counted together. Off: each share holds by itself.</source>
      <translation>عند التفعيل: تُحسب نسبة الأماكن والأيام معاً. عند التعطيل: تصح كل نسبة على حدة.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/variability.py" />
      <source>Surroundings</source>
      <translation>البيئة المحيطة</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/variability.py" />
      <source>They set the spread between places (3.7, 4 or 7.5 dB) and the seasonal range at MF (16.5, 15 or 10 dB where January has −10 °C).</source>
      <translation>تحدد التشتت بين الأماكن (3.7 أو 4 أو 7.5 dB) والتفاوت الموسمي في MF‏ (بمقدار 16.5 أو 15 أو 10 dB حيث تبلغ حرارة يناير ‪−10 °C‬).</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/variability.py" />
      <source>Standard deviation between places, if known (dB)</source>
      <translation>الانحراف المعياري بين الأماكن، إن عُرف (dB)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/variability.py" />
      <source>Season</source>
      <translation>الفصل</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/variability.py" />
      <source>Winter adds half the seasonal range to the ground wave, and summer takes half away.</source>
      <translation>يضيف الشتاء نصف التفاوت الموسمي إلى الموجة الأرضية، ويطرح الصيف نصفه.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/variability.py" />
      <source>Mean temperature of January (°C)</source>
      <translation>متوسط درجة حرارة يناير (‪°C‬)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/variability.py" />
      <source>It sets the seasonal range at MF. South of the equator, give that of July. Empty: that at the transmitter, from P.1510.</source>
      <translation>تحدد المدى الموسمي في النطاق MF. جنوب خط الاستواء أعطِ حرارة يوليو. فارغ: الحرارة عند المرسل، من P.1510.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/variability.py" />
      <source>Woodland along the path (%)</source>
      <translation>الغابات على طول المسير (%)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/variability.py" />
      <source>It sets the seasonal range at LF: up to 30 is little, and from 50 much.</source>
      <translation>تحدد التفاوت الموسمي في LF: حتى 30 تُعد قليلة، ومن 50 كثيرة.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/variability.py" />
      <source>Seasonal range, if known (dB)</source>
      <translation>التفاوت الموسمي، إن عُرف (dB)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/variability.py" />
      <source>Winter less summer.</source>
      <translation>قيمة الشتاء مطروحاً منها قيمة الصيف.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/variability.py" />
      <source>Loss indoors (dB)</source>
      <translation>الخسارة داخل المباني (dB)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/settings/variability.py" />
      <source>Taken off every signal, but not off the noise. By P.1321 it can, rarely, reach 20 dB.</source>
      <translation>تُطرح من كل إشارة، لا من الضوضاء. وقد تبلغ نادراً 20 dB وفق P.1321.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/sitediversity.py" />
      <source>Site diversity</source>
      <translation>تنوع المواقع</translation>
    </message>
    <message>
      <location filename="../engine/jobs/sitediversity.py" />
      <source>It needs two layers of sites, a satellite or an elevation, a frequency and each site's rain margin.</source>
      <translation>يتطلب طبقتي مواقع، وساتلاً أو زاوية ارتفاع، وتردداً، وهامش المطر لكل موقع.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/sitediversity.py" />
      <source>Computes how seldom rain fades two earth stations at once, by ITU-R P.618.</source>
      <translation>تحسب مدى ندرة خبو المطر في محطتين أرضيتين في آن واحد، وفق ITU-R P.⁠618.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/sitediversity.py" />
      <source>The joint outage is the share of the year for which the rain fade exceeds the margin at both sites. The improvement is the first site's own outage divided by it. The gain, in dB, is by how much the pair lessens the first site's fade at the given percentage of time, 0.001 to 5%.</source>
      <translation>الانقطاع المشترك هو النسبة من السنة التي يتجاوز فيها خبو المطر الهامش في الموقعين معاً. والتحسين هو انقطاع الموقع الأول منفرداً مقسوماً عليه. والكسب، بوحدة dB، هو مقدار ما يخفضه الزوج من خبو الموقع الأول عند النسبة المئوية المحددة من الوقت، من 0.001 إلى 5%.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/sitediversity.py" />
      <source>Limits: the gain is NULL beyond 20 km, or without an azimuth. The outage rests on a log-normal fit that changes abruptly where the probability of rain passes 1, 2, 3, 5 or 10%; it is NULL where it rains for 0.02% of the year or less.</source>
      <translation>الحدود: يكون الكسب NULL بعد 20 km أو عند غياب السمت. يستند الانقطاع إلى مواءمة لوغاريتمية عادية تتغير فجأة حيث يعبر احتمال المطر 1 أو 2 أو 3 أو 5 أو 10%؛ ويكون NULL حيث لا يزيد زمن المطر على 0.02% من السنة.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/answers.py" />
      <source>The map has {columns} × {rows} pixels of {size} ({unit}).</source>
      <translation>أبعاد الخريطة بالبكسل ‪{columns} × {rows}‬، وحجم البكسل {size}‏ ({unit}).</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/answers.py" />
      <source>These are the first {shown} of {count} transmitters; the map has them all.</source>
      <translation>هذه أول {shown} من أصل {count} من المرسلات؛ والخريطة تضمها كلها.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/answers.py" />
      <source>{title}: no values.</source>
      <translation>{title}: لا قيم.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/answers.py" />
      <source>{title}: from about {low} to {high} {unit}.</source>
      <translation>{title}: من نحو {low} إلى {high} {unit}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/answers.py" />
      <source>That is the limit of service.</source>
      <translation>هذا هو حد الخدمة.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/answers.py" />
      <source>All of it meets the limit of service, {limit}.</source>
      <translation>وكلها تستوفي حد الخدمة، {limit}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/answers.py" />
      <source>That is the lowest class drawn: the map has no single limit of service.</source>
      <translation>هذه أدنى فئة مرسومة: ليس للخريطة حد خدمة واحد.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/answers.py" />
      <source>{title}: under {threshold} {unit} on all of the map, or nearly.</source>
      <translation>{title}: أقل من {threshold} {unit} في الخريطة كلها أو تكاد.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/answers.py" />
      <source>{title}: {threshold} {unit} or more over about {area} km².</source>
      <translation>{title}: {threshold} {unit} أو أكثر على نحو {area} km².</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/answers.py" />
      <source>{title}: over {threshold} {unit} on all of the map, or nearly.</source>
      <translation>{title}: أكثر من {threshold} {unit} في الخريطة كلها أو تكاد.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/answers.py" />
      <source>{title}: {threshold} {unit} or less over about {area} km².</source>
      <translation>{title}: {threshold} {unit} أو أقل على نحو {area} km².</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/answers.py" />
      <source>It reaches about {most} km in every direction.</source>
      <translation>يصل إلى نحو {most} km في كل اتجاه.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/answers.py" />
      <source>It reaches {least} to {most} km, by direction.</source>
      <translation>يصل من {least} إلى {most} km بحسب الاتجاه.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/answers.py" />
      <source>It reaches up to {most} km from a transmitter.</source>
      <translation>يصل حتى {most} km من المرسل.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/answers.py" />
      <source>It goes on where the map ends.</source>
      <translation>ويستمر حيث تنتهي الخريطة.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/area_data.py" />
      <source>People</source>
      <translation>السكان</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/area_data.py" />
      <source>people per pixel</source>
      <translation>شخص في البكسل</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/area_data.py" />
      <source>Estimated ground (may be 3 times off)</source>
      <translation>الأرض المقدّرة (قد تخطئ 3 أضعاف)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/area_data.py" />
      <source>There is no land of which to estimate the conductivity.</source>
      <translation>لا توجد يابسة تُقدَّر موصليتها.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/area_data.py" />
      <source>Estimated ground: {count} polygons, with land from {low} to {high} mS/m. Choose it as GROUND in the other tools.</source>
      <translation>الأرض المقدّرة: {count} مضلعاً، ويابستها من {low} إلى {high} mS/m. اخترها بوصفها GROUND في الأدوات الأخرى.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/area_data.py" />
      <source>Provinces: {count}.</source>
      <translation>المحافظات: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/fit_report.py" />
      <source>{count} measurements: the r.m.s. error goes from {before} to {after} dB.</source>
      <translation>عدد القياسات {count}: يتغير جذر متوسط مربع الخطأ من {before} إلى {after} dB.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/fit_report.py" />
      <source>The fitted power of {name} is {offset} dB from the stated one: correct its power.</source>
      <translation>تختلف قدرة {name} بعد المواءمة عن المعلنة بمقدار ‪{offset}‬ dB: عدّلها وفقاً لذلك.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/fit_report.py" />
      <source>Not constrained by the data, and so unchanged: {features}.</source>
      <translation>لا تقيّدها البيانات، فبقيت دون تغيير: {features}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/fit_report.py" />
      <source>The data rule out the earlier value, but give only a rough one, for: {features}.</source>
      <translation>تستبعد البيانات القيمة السابقة، لكنها لا تعطي إلا قيمة تقريبية، في: {features}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/fit_report.py" />
      <source>The ground does not explain the measurements well. Check the power (or fit it), the unit of the fields and the polygons.</source>
      <translation>لا يفسر نوع الأرض القياسات جيداً. تحقق من القدرة (أو وائمها) ومن وحدة المجالات ومن المضلعات.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/fit_report.py" />
      <source>Before the fit</source>
      <translation>قبل المواءمة</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/fit_report.py" />
      <source>After the fit</source>
      <translation>بعد المواءمة</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/fit_report.py" />
      <source>Measured less predicted</source>
      <translation>المقيس ناقص المتوقع</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/fit_report.py" />
      <source>Mean (dB)</source>
      <translation>المتوسط (dB)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/fit_report.py" />
      <source>Standard deviation (dB)</source>
      <translation>الانحراف المعياري (dB)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/fit_report.py" />
      <source>R.m.s. error (dB)</source>
      <translation>جذر متوسط مربع الخطأ (dB)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/fit_report.py" />
      <source>Largest (dB)</source>
      <translation>الأكبر (dB)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/fit_report.py" />
      <source>Predicted field (dB(µV/m))</source>
      <translation>المجال المتوقع (‪dB(µV/m)‬)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/fit_report.py" />
      <source>Measured field (dB(µV/m))</source>
      <translation>المجال المقيس (‪dB(µV/m)‬)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/fit_report.py" />
      <source>Equal</source>
      <translation>خط التساوي</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/fit_report.py" />
      <source>Distance (km)</source>
      <translation>المسافة (km)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/fit_report.py" />
      <source>Measured less predicted (dB)</source>
      <translation>المقيس ناقص المتوقع (dB)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/fit_report.py" />
      <source>Polygon or class</source>
      <translation>المضلع أو الفئة</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/fit_report.py" />
      <source>rough</source>
      <translation>تقريبية</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/fit_report.py" />
      <source>Fitted conductivities</source>
      <translation>الإيصاليات بعد المواءمة</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/fit_report.py" />
      <source>Their length in it (km)</source>
      <translation>طولها داخله (km)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/fit_report.py" />
      <source>Before (mS/m)</source>
      <translation>قبل (mS/m)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/fit_report.py" />
      <source>After (mS/m)</source>
      <translation>بعد (mS/m)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/fit_report.py" />
      <source>Within one standard deviation</source>
      <translation>ضمن انحراف معياري واحد</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/fit_report.py" />
      <source>Not constrained by the data</source>
      <translation>ما لا تقيّده البيانات</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/fit_report.py" />
      <source>These keep their values. Measure in or beyond them to fit them.</source>
      <translation>تحتفظ هذه بقيمها. أجرِ قياسات داخلها أو وراءها لمواءمتها.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/fit_report.py" />
      <source>Conductivity (mS/m)</source>
      <translation>الإيصالية (mS/m)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/fit_report.py" />
      <source>None</source>
      <translation>لا يوجد</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/fit_report.py" />
      <source>Measurements to check</source>
      <translation>قياسات ينبغي التحقق منها</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/fit_report.py" />
      <source>Measurement</source>
      <translation>القياس</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/fitted_ground.py" />
      <source>Column “{column}” of the ground is kept as “{name}”.</source>
      <translation>يُحتفظ بالعمود «{column}» من طبقة الأرض باسم «{name}».</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/hf_circuits.py" />
      <source>Each pair: the best frequency of its median hour</source>
      <translation>كل زوج: أفضل تردد في ساعته الوسيطة</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/hf_circuits.py" />
      <source>All other rows</source>
      <translation>كل الصفوف الأخرى</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/hf_maps.py" />
      <source>{count} pixels are nodata: no mode is left, or no transmitter is on the air.</source>
      <translation>عدد البكسلات التي بلا بيانات، إذ لم يبق أسلوب أو لا يبث أي مرسل: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/hf_maps.py" />
      <source>{count} pixels have no LUF: no frequency gives the SNR needed.</source>
      <translation>عدد البكسلات التي بلا LUF، إذ لا تردد يعطي نسبة SNR المطلوبة: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/hf_maps.py" />
      <source>The relative protection ratios of BS.560 and the deviations of P.842 are from memory, and unverified.</source>
      <translation>نسب الحماية النسبية في BS.560 وانحرافات P.842 مأخوذة من الذاكرة، ولم يُتحقق منها.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/hf_maps.py" />
      <source>{count} pixels have no ratio: the wanted station, or every other, is not heard.</source>
      <translation>{count} بكسل بلا نسبة: المحطة المطلوبة، أو كل المحطات الأخرى، غير مسموعة.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/hf_maps.py" />
      <source>SNR</source>
      <translation>SNR</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/hf_months.py" />
      <source>MONTH is empty, so July is assumed. In month {month}, only about {area} km² have a reliability of {percent}% against noise, and in July {assumed} km². Give MONTH.</source>
      <translation>الإعداد MONTH فارغ، لذا افتُرض شهر يوليو. في الشهر {month} تبلغ الموثوقية {percent}% في مواجهة الضوضاء في نحو {area} km² فقط، وفي يوليو في {assumed} km². حدّد MONTH.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/hf_months.py" />
      <source>MONTH is empty, so July is assumed. In month {month}, the best frequencies of {circuit} have a mean reliability of only {percent}%, and in July {assumed}%. Give MONTH.</source>
      <translation>الإعداد MONTH فارغ، لذا افتُرض شهر يوليو. في الشهر {month} يبلغ متوسط موثوقية أفضل ترددات {circuit} {percent}% فقط، وفي يوليو {assumed}%. حدّد MONTH.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/hf_report.py" />
      <source>month {month}</source>
      <translation>الشهر {month}</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/hf_report.py" />
      <source>Results</source>
      <translation>النتائج</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/hf_report.py" />
      <source>The best frequency for each hour</source>
      <translation>أفضل تردد لكل ساعة</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/hf_report.py" />
      <source>The most reliable of your frequencies in MHz, and its reliability, by hour (UTC). A dash: none reaches {least}%. A blank: off the air.</source>
      <translation>أكثر تردداتك اعتمادية بوحدة MHz، واعتماديته، حسب الساعة (UTC). الشرطة: لا يبلغ أي منها {least}%. الفراغ: خارج البث.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/hf_report.py" />
      <source>Circuit</source>
      <translation>الدارة</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/hf_report.py" />
      <source>{distance} km on a bearing of {bearing}°; {power} kW; R12 = {r12}; {snr} dB needed in {bandwidth} Hz.</source>
      <translation>المسافة {distance} km باتجاه {bearing}°؛ القدرة {power} kW؛ ‪R12 = {r12}‬؛ المطلوب ‪{snr}‬ dB في {bandwidth} Hz.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/hf_report.py" />
      <source>LUF</source>
      <translation>LUF</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/hf_report.py" />
      <source>Optimum working frequency</source>
      <translation>تردد العمل الأمثل</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/hf_report.py" />
      <source>Frequency (MHz)</source>
      <translation>التردد (MHz)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/hf_report.py" />
      <source>MUF and LUF by hour. Without a LUF, no frequency gives the SNR needed by sky wave.</source>
      <translation>MUF و LUF حسب الساعة. وحيث لا يوجد LUF، لا يعطي أي تردد نسبة الإشارة إلى الضوضاء اللازمة بالموجة الأيونوسفيرية.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/hf_report.py" />
      <source>Reliability by hour and frequency</source>
      <translation>الاعتمادية بحسب الساعة والتردد</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/hf_report.py" />
      <source>Reliability (%)</source>
      <translation>الاعتمادية (%)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/hf_report.py" />
      <source>Transmitter</source>
      <translation>المرسل</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/hf_report.py" />
      <source>Basic MUF (MHz)</source>
      <translation>التردد MUF الأساسي (MHz)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/hf_report.py" />
      <source>Days below the MUF (%)</source>
      <translation>الأيام دون MUF (%)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/hf_report.py" />
      <source>LUF (MHz)</source>
      <translation>التردد LUF بوحدة MHz</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/hf_report.py" />
      <source>Mode</source>
      <translation>الأسلوب</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/hf_report.py" />
      <source>Field (dB(µV/m))</source>
      <translation>المجال (‪dB(µV/m)‬)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/hf_report.py" />
      <source>SNR (dB)</source>
      <translation>نسبة SNR بوحدة dB</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/hf_report.py" />
      <source>Overall reliability (%)</source>
      <translation>الاعتمادية الإجمالية (%)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/hf_scatter.py" />
      <source>Rows: {count}, such as {example}. See the column muf_days_percent.</source>
      <translation>الصفوف: {count}، مثل {example}. انظر العمود muf_days_percent.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/hf_scatter.py" />
      <source>Pixels, in one band or more: about {count}. Compare the map MUF.</source>
      <translation>البكسلات، في نطاق واحد أو أكثر: نحو {count}. قارن بخريطة MUF.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/hf_scatter.py" />
      <source>A reliability over {percent}% rests on scatter above the MUF: the frequency is below the MUF on under {percent}% of the days. Such a signal is weak and uncertain, so prefer a lower frequency.</source>
      <translation>تعتمد موثوقية تتجاوز {percent}% على الانتثار فوق MUF: فالتردد دون MUF في أقل من {percent}% من الأيام. هذه الإشارة ضعيفة وغير مؤكدة، ففضّل ترددًا أدنى.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/imported_ground.py" />
      <source>No cell has a ground. Check INPUT and CELL_DEG.</source>
      <translation>ليس لأي خلية نوع أرض. تحقق من INPUT وCELL_DEG.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/imported_ground.py" />
      <source>{count} polygons of {grounds} grounds. Choose the layer as GROUND in the other tools; what it does not cover is their BACKGROUND, by default sea.</source>
      <translation>عدد المضلعات {count}، وعدد أنواع الأرض {grounds}. اختر الطبقة في GROUND في الأدوات الأخرى؛ وما لا تغطيه فهو BACKGROUND فيها، أي البحر افتراضيًا.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/interference_maps.py" />
      <source>Own network</source>
      <translation>الشبكة نفسها</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/interference_maps.py" />
      <source>A path that is in daylight at an hour has no sky wave then.</source>
      <translation>المسير الواقع في ضوء النهار في ساعة ما ليس له موجة أيونوسفيرية حينئذ.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/interference_maps.py" />
      <source>No pixel is served, so the margin's style shows nothing.</source>
      <translation>لا يوجد بكسل مخدوم، فلا يعرض نمط الهامش شيئاً.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/interference_maps.py" />
      <source>Served on this map: {served} km², of {whole} km² without interference.</source>
      <translation>المخدوم على هذه الخريطة: {served} km²، من {whole} km² دون تداخل.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/lfmf_cautions.py" />
      <source>MONTH is empty, so July is assumed. In month {month}, “{quantity}” is up to {size} dB worse. Give MONTH, or switch WORST_CASE on.</source>
      <translation>MONTH فارغ، لذا افتُرض شهر يوليو. في الشهر {month} تكون قيمة «{quantity}» أسوأ بما يصل إلى {size} dB. حدّد MONTH أو فعّل WORST_CASE.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/lfmf_cautions.py" />
      <source>This service rests on the sky wave, and other stations were not counted. At night their sky waves usually limit it: use the tool “Interference and usable field” (interference).</source>
      <translation>تعتمد هذه الخدمة على الموجة الأيونوسفيرية، ولم تُحتسب المحطات الأخرى. وعادةً ما تحدّها موجاتها الأيونوسفيرية ليلاً: استخدم أداة «التداخل والمجال القابل للاستعمال» (interference).</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/lfmf_cautions.py" />
      <source>MONTH is empty, so July is assumed. In month {month}, only about {area} km² are served, against {assumed} km² in July. Give MONTH, or switch WORST_CASE on.</source>
      <translation>MONTH فارغ، لذا افتُرض شهر يوليو. في الشهر {month} لا تُخدم إلا نحو {area} km²، مقابل {assumed} km² في يوليو. حدّد MONTH أو فعّل WORST_CASE.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/lfmf_maps.py" />
      <source>Ground wave over sky wave</source>
      <translation>نسبة الموجة الأرضية إلى الأيونوسفيرية</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/lfmf_maps.py" />
      <source>Delay</source>
      <translation>التأخر</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/lfmf_maps.py" />
      <source>ms</source>
      <translation>ms</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/lfmf_maps.py" />
      <source>{reached} pixels were computed; {beyond} lie beyond every radius and are nodata.</source>
      <translation>عدد البكسلات المحسوبة: {reached}؛ والواقعة خارج كل أنصاف الأقطار، وهي بلا بيانات: {beyond}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/lfmf_maps.py" />
      <source>No transmitter reaches a pixel. Check EXTENT, RADIUS_KM and PIXEL_SIZE.</source>
      <translation>لا يصل أي مرسل إلى أي بكسل. تحقق من EXTENT و RADIUS_KM و PIXEL_SIZE.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/lfmf_maps.py" />
      <source>Pixels whose centre is at an antenna hold the field at 1 m: {count}.</source>
      <translation>عدد البكسلات التي يقع مركزها عند هوائي فتحمل المجال على بعد 1 m هو {count}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/lfmf_maps.py" />
      <source>Pixels within 50 km of their transmitter: {count}.</source>
      <translation>عدد البكسلات الواقعة ضمن 50 km من مرسلها: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/lfmf_maps.py" />
      <source>{share}% of the pixels lie in the fading zone, within ±{threshold} dB.</source>
      <translation>يقع {share}% من البكسلات في منطقة الخبو، ضمن ‪±{threshold}‬ dB.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Station</source>
      <translation>المحطة</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Time (%)</source>
      <translation>الوقت (%)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Total attenuation (dB)</source>
      <translation>التوهين الكلي (dB)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>XPD (dB)</source>
      <translation>تمييز XPD بوحدة dB</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>C/N (dB)</source>
      <translation>نسبة C/N بوحدة dB</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Above the limit of service (dB)</source>
      <translation>فوق حد الخدمة (dB)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>MODCOD</source>
      <translation>أسلوب MODCOD</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Throughput (Mbit/s)</source>
      <translation>الصبيب (Mbit/s)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Availability (%), at least</source>
      <translation>التيسر (%)، على الأقل</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Availability (%), at most</source>
      <translation>التيسر (%)، على الأكثر</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Altitude (m)</source>
      <translation>الارتفاع (m)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Elevation of the terrain (°)</source>
      <translation>زاوية ارتفاع التضاريس (°)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Azimuth (°)</source>
      <translation>السمت (°)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Polarisation skew (°)</source>
      <translation>انحراف الاستقطاب (°)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Range (km)</source>
      <translation>المسافة المائلة (km)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Rain rate for 0.01% (mm/h)</source>
      <translation>معدل المطر لنسبة 0.01% (mm/h)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Chance of any rain fade (%)</source>
      <translation>احتمال حدوث خبو مطر (%)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Sky noise (K)</source>
      <translation>ضوضاء السماء (K)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Median power flux density (dB(W/m²))</source>
      <translation>وسيط كثافة تدفق القدرة (‪dB(W/m²)‬)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Power flux density (dB(W/m²))</source>
      <translation>كثافة تدفق القدرة (‪dB(W/m²)‬)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Free-space loss (dB)</source>
      <translation>الخسارة في الفضاء الحر (dB)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Dish gain (dBi)</source>
      <translation>كسب الطبق (dBi)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>System noise (K)</source>
      <translation>ضوضاء النظام (K)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>C/N of this path alone (dB)</source>
      <translation>نسبة C/N لهذا المسير وحده (dB)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>C/N under a clear sky (dB)</source>
      <translation>نسبة C/N في سماء صافية (dB)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Above the required C/N (dB)</source>
      <translation>الزيادة على نسبة C/N المطلوبة (dB)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Mean throughput of the year</source>
      <translation>متوسط الصبيب السنوي</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Mbit/s</source>
      <translation>Mbit/s</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Budget for {percent}% of the time</source>
      <translation>الميزانية لنسبة {percent}% من الوقت</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Path</source>
      <translation>المسير</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Percentage of the year</source>
      <translation>النسبة المئوية من السنة</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Attenuation exceeded (dB)</source>
      <translation>التوهين المتجاوَز (dB)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Level not exceeded (dB)</source>
      <translation>المستوى غير المتجاوَز (dB)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>The ionosphere</source>
      <translation>الأيونوسفير</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Not included above. Estimates for 30° of elevation and a high electron content, 10¹⁸ per m². At middle latitudes and 1 GHz or more, scintillation exceeds {fade} dB for at most {percent}% of the time.</source>
      <translation>غير مشمول أعلاه. التقديرات لزاوية ارتفاع 30° ومحتوى إلكتروني مرتفع قدره ‪10¹⁸‬ لكل m². في خطوط العرض الوسطى وعند 1 GHz أو أكثر، يتجاوز التلألؤ {fade} dB خلال {percent}% من الوقت على الأكثر.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Faraday rotation (°)</source>
      <translation>دوران فاراداي (°)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Delay (ns)</source>
      <translation>التأخر (ns)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Refraction (″)</source>
      <translation>الانكسار (″)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Variation in direction (″)</source>
      <translation>تغير الاتجاه (″)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Polar absorption (dB)</source>
      <translation>الامتصاص القطبي (dB)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Absorption at middle latitudes (dB)</source>
      <translation>الامتصاص في خطوط العرض الوسطى (dB)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_report.py" />
      <source>Dispersion (ns/MHz)</source>
      <translation>التشتت (ns/MHz)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/link_service.py" />
      <source>Limit of service: {limit}. Stations that meet it: {served}. Stations that fail: {failing}.</source>
      <translation>حد الخدمة: {limit}. المحطات التي تستوفيه: {served}. المحطات التي لا تستوفيه: {failing}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/low_angle_fades.py" />
      <source>{count} pixels are outside the range of the method.</source>
      <translation>عدد البكسلات خارج نطاق الطريقة: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/low_angle_fades.py" />
      <source>Outside the range of the method, with a NULL fade: {features}.</source>
      <translation>خارج نطاق الطريقة، والخبو فيها NULL‏: {features}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/low_angle_fades.py" />
      <source>Apparent elevation (°)</source>
      <translation>زاوية الارتفاع الظاهرية (°)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/low_angle_fades.py" />
      <source>Beam spreading (dB)</source>
      <translation>تمديد الحزمة (dB)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/low_angle_fades.py" />
      <source>Fade depth (dB)</source>
      <translation>عمق الخبو (dB)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/night_notes.py" />
      <source>{mode} within {distance} km</source>
      <translation>الأسلوب ‪{mode}‬ ضمن {distance} km</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/night_notes.py" />
      <source>DRM mode {mode}: every delay is inside the guard interval of {guard} ms.</source>
      <translation>أسلوب DRM {mode}: كل التأخرات ضمن الفاصل الحارس البالغ {guard} ms.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/night_notes.py" />
      <source>DRM mode {mode}: later than the guard interval of {guard} ms: {late}.</source>
      <translation>أسلوب DRM {mode}: الفاصل الحارس البالغ {guard} ms يتجاوزه {late}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/night_notes.py" />
      <source>{count} values fall in daylight, for which P.1147 gives no sky wave: there it is left empty, and the field is the ground wave alone.</source>
      <translation>عدد القيم الواقعة في ضوء النهار، الذي لا تعطي له P.⁠1147 موجة أيونوسفيرية: {count}. تُترك هذه الموجة فارغة هناك، ويقتصر المجال على الموجة الأرضية.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/noise_map.py" />
      <source>dB(kT₀b)</source>
      <translation>dB(kT₀b)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/noise_map.py" />
      <source>The map is empty: the ionosphere shuts out galactic noise below 2 MHz.</source>
      <translation>الخريطة فارغة: يحجب الأيونوسفير الضوضاء المجرّية دون 2 MHz.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/orbit_availability.py" />
      <source>Availability while in view</source>
      <translation>التيسر أثناء الرؤية</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/orbit_availability.py" />
      <source>Availability of all time</source>
      <translation>التيسر من كامل الوقت</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/orbit_availability.py" />
      <source>Time in view</source>
      <translation>وقت الرؤية</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/orbit_availability.py" />
      <source>{count} pixels never see a satellite above the lowest elevation.</source>
      <translation>عدد البكسلات التي لا ترى أبداً ساتلاً فوق أدنى زاوية ارتفاع: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/orbit_availability.py" />
      <source>No satellite ever rises above the lowest elevation of {features}.</source>
      <translation>لا يعلو أي ساتل أبداً فوق أدنى زاوية ارتفاع في: {features}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/orbit_availability.py" />
      <source>Time in this step</source>
      <translation>الوقت في هذه الخطوة</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/orbit_availability.py" />
      <source>Outage in this step</source>
      <translation>الانقطاع في هذه الخطوة</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/path_report.py" />
      <source>Of that, terrain (dB)</source>
      <translation>منها للتضاريس (dB)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/path_report.py" />
      <source>ASF (µs)</source>
      <translation>العامل ASF (µs)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/path_report.py" />
      <source>Basic loss (dB)</source>
      <translation>الخسارة الأساسية (dB)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/path_report.py" />
      <source>Margin (dB)</source>
      <translation>الهامش (dB)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/path_report.py" />
      <source>Sky wave (dB(µV/m))</source>
      <translation>الموجة الأيونوسفيرية (‪dB(µV/m)‬)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/path_report.py" />
      <source>Both waves (dB(µV/m))</source>
      <translation>الموجتان معاً (‪dB(µV/m)‬)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/path_report.py" />
      <source>Ground over sky (dB)</source>
      <translation>نسبة الأرضية إلى الأيونوسفيرية (dB)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/path_report.py" />
      <source>In the fading zone</source>
      <translation>في منطقة الخبو</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/path_report.py" />
      <source>Swing of the sum (dB)</source>
      <translation>تأرجح المجموع (dB)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/path_report.py" />
      <source>no</source>
      <translation>لا</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/path_report.py" />
      <source>yes</source>
      <translation>نعم</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/path_report.py" />
      <source>At night</source>
      <translation>ليلاً</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/path_report.py" />
      <source>The fields and the SNR hold for the percentage of time; the ratio is that of the medians.</source>
      <translation>تصح المجالات ونسبة SNR للنسبة المئوية من الوقت؛ أما النسبة بين الموجتين فهي نسبة وسيطيهما.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/path_report.py" />
      <source>Fades and excursions</source>
      <translation>حالات الخبو والصعود</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/path_report.py" />
      <source>A fade is a spell below the sky wave's lower decile, and an excursion one above its upper decile. A long one lasts more than {minutes} minutes.</source>
      <translation>الخبو فترة دون العُشري الأدنى للموجة الأيونوسفيرية، والصعود فترة فوق عُشريها الأعلى. والحالة الطويلة ما زادت مدتها بالدقائق على {minutes}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/path_report.py" />
      <source>Fades</source>
      <translation>حالات الخبو</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/path_report.py" />
      <source>Excursions</source>
      <translation>حالات الصعود</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/path_report.py" />
      <source>Above the median</source>
      <translation>فوق الوسيط</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/path_report.py" />
      <source>Per hour</source>
      <translation>في الساعة</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/path_report.py" />
      <source>Mean length (min)</source>
      <translation>متوسط المدة (min)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/path_report.py" />
      <source>Long ones (%)</source>
      <translation>الطويلة منها (%)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/path_report.py" />
      <source>Delay after the ground wave, and elevation</source>
      <translation>التأخر عن الموجة الأرضية، وزاوية الارتفاع</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/path_report.py" />
      <source>On level ground</source>
      <translation>على أرض مستوية</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/path_report.py" />
      <source>Sky wave, reference time</source>
      <translation>الموجة الأيونوسفيرية، الوقت المرجعي</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/path_report.py" />
      <source>Terrain</source>
      <translation>التضاريس</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/path_report.py" />
      <source>Height (m)</source>
      <translation>الارتفاع (m)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/path_report.py" />
      <source>From (km)</source>
      <translation>من (km)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/path_report.py" />
      <source>To (km)</source>
      <translation>إلى (km)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/paths.py" />
      <source>Rows: {count}. The ground wave is from {low} to {high} dB(µV/m).</source>
      <translation>الصفوف: {count}. الموجة الأرضية من {low} إلى {high} dB(µV/m).</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/rasters.py" />
      <source>The tiles go to {count} threads of the cluster.</source>
      <translation>تُوزَّع البلاطات على خيوط المعالجة في العنقود، وعددها {count}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/rasters.py" />
      <source>This map will take about {minutes} min. Twice the PIXEL_SIZE, or an EXTENT half as wide and high, leaves a quarter of the pixels; fewer stations or outputs help too.</source>
      <translation>ستستغرق هذه الخريطة نحو {minutes} دقيقة. مضاعفة PIXEL_SIZE، أو تصغير EXTENT إلى نصف عرضه وارتفاعه، تُبقي ربع البكسلات؛ ويفيد أيضاً تقليل المحطات أو المخرجات.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/rasters.py" />
      <source>It has {count} bands: fewer months, hours or frequencies shorten it.</source>
      <translation>عدد أشرطتها {count}: وتقليل الأشهر أو الساعات أو الترددات يقصّر المدة.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/rasters.py" />
      <source>Without EVERY_PIXEL it may be several times faster.</source>
      <translation>من دون EVERY_PIXEL قد يكون الحساب أسرع بعدة مرات.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/report.py" />
      <source>Contents</source>
      <translation>المحتويات</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/report.py" />
      <source>Only the first {shown} of {count} are shown here; the output layer has them all.</source>
      <translation>لا يُعرض هنا إلا أول {shown} من أصل {count}؛ وطبقة المخرَج تضمها كلها.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/report.py" />
      <source>Notes</source>
      <translation>ملاحظات</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/report.py" />
      <source>Setting</source>
      <translation>الإعداد</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/report.py" />
      <source>Id</source>
      <translation>المعرّف</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/satellite_cautions.py" />
      <source>P.618 gives no total below 5° of elevation. There its low-angle fade stands for the scintillation, and gas and cloud follow the Earth's curve.</source>
      <translation>لا تعطي P.618 توهيناً كلياً دون زاوية ارتفاع 5°. وهناك يحل خبوها عند الزوايا المنخفضة محل التلألؤ، وتتبع الغازات والسحب انحناء الأرض.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/satellite_cautions.py" />
      <source>P.618 gives XPD up to 60° of elevation. Above that its formula is extended, as in the ITU's own examples; it grows without bound towards the zenith, where the antenna sets the limit.</source>
      <translation>تعطي P.618 قيمة XPD حتى زاوية ارتفاع 60°. وفوقها تُمدَّد صيغتها كما في أمثلة الاتحاد نفسه؛ وهي تتزايد بلا حد نحو سمت الرأس، حيث يضع الهوائي الحد.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/satellite_cautions.py" />
      <source>The fade jumps where P.618 changes method, at 5° of elevation (in edition 10 over land, 4°). The step is the Recommendation's own; nature has none, so doubt both sides of it: {features}.</source>
      <translation>يقفز الخبو حيث تغيّر P.618 طريقتها، عند زاوية ارتفاع 5° (وفي الإصدار 10 فوق البر عند 4°). القفزة مصدرها التوصية نفسها ولا وجود لها في الطبيعة، فلا تثق بأي من جانبيها: {features}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/satellite_cautions.py" />
      <source>Low-angle fading assumes a refractivity gradient below −100 N/km for {percent}% of the time. Three times that deepens the deep fades by 7 dB, and water or coast by up to 6 dB. Give PL_PERCENT, from the maps of P.453, and WATER_FRACTION.</source>
      <translation>يفترض الخبو عند الزوايا المنخفضة تدرج انكسارية دون −100 N/km خلال {percent}% من الوقت. وثلاثة أضعاف ذلك تزيد الخبو العميق 7 dB، ويزيده الماء أو الساحل حتى 6 dB. حدّد PL_PERCENT من خرائط P.453، و WATER_FRACTION.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/satellite_cautions.py" />
      <source>{count} pixels</source>
      <translation>عدد البكسلات {count}</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/satellite_links.py" />
      <source>Outside the footprint, with no signal: {features}.</source>
      <translation>خارج البصمة، بلا إشارة: {features}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/satellite_links.py" />
      <source>The terrain hides the satellite, so there is no signal, at {count} station(s): {features}.</source>
      <translation>عدد المحطات التي تحجب التضاريس الساتل عنها، فلا إشارة فيها: {count}: {features}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/satellite_links.py" />
      <source>Taken as clear, for want of the DEM or of an azimuth: {features}.</source>
      <translation>عُدّ الأفق مكشوفاً لغياب نموذج الارتفاعات أو السمت: {features}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/satellite_links.py" />
      <source>XPD needs 4 GHz or more, and above 60° of elevation EXTEND_XPD; it is NULL for {features}.</source>
      <translation>يتطلب XPD تردداً لا يقل عن 4 GHz، وفوق زاوية ارتفاع 60° الخيار EXTEND_XPD؛ وقيمته NULL في {features}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/satellite_maps.py" />
      <source>Polarisation skew</source>
      <translation>انحراف الاستقطاب</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/satellite_maps.py" />
      <source>Range</source>
      <translation>المسافة المائلة</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/satellite_maps.py" />
      <source>The map is empty: no pixel has a signal. Check the satellite and the extent.</source>
      <translation>الخريطة فارغة: لا إشارة في أي بكسل. تحقق من الساتل ومن مدى الخريطة.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/satellite_maps.py" />
      <source>The terrain hides the satellite from {count} pixels, which have no signal.</source>
      <translation>عدد البكسلات التي تحجب التضاريس الساتل عنها، فلا إشارة فيها: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/satellite_maps.py" />
      <source>{count} pixels are out of view or of the footprint.</source>
      <translation>عدد البكسلات خارج الرؤية أو خارج البصمة: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/satellite_maps.py" />
      <source>{count} pixels are below 5° of elevation.</source>
      <translation>عدد البكسلات دون زاوية ارتفاع 5°: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/satellite_maps.py" />
      <source>{count} pixels have no XPD: no rain, or above 60° without EXTEND_XPD.</source>
      <translation>عدد البكسلات التي بلا XPD، لانعدام المطر أو لتجاوز 60° دون EXTEND_XPD: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/satellite_maps.py" />
      <source>At {count} pixels the availability is 99.999% or better.</source>
      <translation>عدد البكسلات التي يبلغ التيسر فيها 99.999% أو أفضل: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/satellite_maps.py" />
      <source>At {count} pixels the availability is 50% or worse.</source>
      <translation>عدد البكسلات التي يبلغ التيسر فيها 50% أو أسوأ: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/satellite_notes.py" />
      <source>{percent}% of the worst month</source>
      <translation>‏{percent}% من أسوأ شهر</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/satellite_notes.py" />
      <source>{percent}% of the year</source>
      <translation>‏{percent}% من السنة</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/satellite_rows.py" />
      <source>The satellite is below the horizon of {features}: the results are NULL.</source>
      <translation>الساتل تحت الأفق في {features}: النتائج NULL.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/service_areas.py" />
      <source>{label}: {share}% of the outline is where the raster's values end. The true area may be larger: check the map's radius and extent.</source>
      <translation>‏{label}: يقع {share}% من الحدود حيث تنتهي قيم الطبقة النقطية. قد تكون المساحة الحقيقية أكبر: تحقق من نصف قطر الخريطة ومداها.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/service_areas.py" />
      <source>{label}: no pixel meets this. Check the threshold and band.</source>
      <translation>‏{label}: لا يستوفي ذلك أي بكسل. تحقق من العتبة والشريط.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/service_areas.py" />
      <source>{label}: {area} km².</source>
      <translation>‏{label}: المساحة {area} km².</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/service_areas.py" />
      <source>{label}: {area} km², {people} people.</source>
      <translation>‏{label}: المساحة {area} km²، وعدد السكان {people}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/sinks.py" />
      <source>{setting}: an apostrophe stands before each text that a spreadsheet would take for a formula.</source>
      <translation>{setting}: وُضعت فاصلة عليا قبل كل نص قد يعدّه برنامج الجداول صيغة حسابية.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/sinks.py" />
      <source>{setting}: this format cannot hold control characters, so � stands for them.</source>
      <translation>{setting}: لا تقبل هذه الصيغة محارف التحكم، فحلّ � محلها.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/sinks.py" />
      <source>{setting}: MapInfo has no NULL, so a missing number is written as 0.</source>
      <translation>{setting}: ليس في MapInfo قيمة NULL، فيُكتب العدد المفقود 0.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/sinks.py" />
      <source>A shapefile cuts these names: {columns}. A GeoPackage keeps them.</source>
      <translation>يقتطع ملف Shapefile هذه الأسماء: {columns}. أما GeoPackage فيحتفظ بها.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/sinks.py" />
      <source>{setting}: a sheet holds {most} rows, so the table runs over {count} sheets.</source>
      <translation>{setting}: أقصى عدد لصفوف الورقة {most}، فامتد الجدول على أوراق عددها {count}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/sinks.py" />
      <source>{setting}: FlatGeobuf drops a row that has no geometry. Use a .gpkg.</source>
      <translation>{setting}: تُسقط صيغة FlatGeobuf الصف الذي لا شكل هندسياً له. استعمل ‪.gpkg‬.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/sinks.py" />
      <source>the disk is full or failed</source>
      <translation>القرص ممتلئ أو معطوب</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/site_diversity.py" />
      <source>It rains too seldom for a joint outage at {features}, or at the second site.</source>
      <translation>المطر أندر من أن يُحسب انقطاع مشترك في {features}، أو في الموقع الثاني.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/site_diversity.py" />
      <source>The diversity gain needs sites within 20 km, an azimuth, and 0.001 to 5% of the year; it is NULL for {features}.</source>
      <translation>يتطلب كسب التنوع موقعين لا يتباعدان أكثر من 20 km، وسمتاً، ونسبة من 0.001 إلى 5% من السنة؛ وقيمته NULL في: {features}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/site_diversity.py" />
      <source>Second site</source>
      <translation>الموقع الثاني</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/site_diversity.py" />
      <source>Outage alone (%)</source>
      <translation>الانقطاع منفرداً (%)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/site_diversity.py" />
      <source>Joint outage (%)</source>
      <translation>الانقطاع المشترك (%)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/site_diversity.py" />
      <source>Improvement</source>
      <translation>التحسين</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/site_diversity.py" />
      <source>Gain (dB)</source>
      <translation>الكسب (dB)</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/site_diversity.py" />
      <source>Both</source>
      <translation>كلاهما</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/stations.py" />
      <source>{setting}: this format holds no points. To map the stations, write a .gpkg.</source>
      <translation>{setting}: هذه الصيغة لا تحفظ النقاط. لرسم خريطة المحطات اكتب ملف ‎.gpkg.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/writing/stations.py" />
      <source>Transmitters imported: {count}.</source>
      <translation>عدد المرسلات المستوردة: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/lfmf/findings.py" />
      <source>No measurement lies {range} from its transmitter. Check both layers' CRS.</source>
      <translation>لا يوجد قياس بُعده عن مرسله {range}. تحقق من نظام إحداثيات الطبقتين.</translation>
    </message>
    <message>
      <location filename="../engine/lfmf/plan.py" />
      <source>{title}, {percent}% of the time</source>
      <translation>‏{title}‏، {percent}% من الوقت</translation>
    </message>
    <message>
      <location filename="../engine/lfmf/plan.py" />
      <source>worst month and hour</source>
      <translation>أسوأ شهر وساعة</translation>
    </message>
    <message>
      <location filename="../engine/lfmf/plan.py" />
      <source>{percent}% of places</source>
      <translation>‏{percent}% من الأماكن</translation>
    </message>
    <message>
      <location filename="../engine/lfmf/plan.py" />
      <source>{percent}% of days</source>
      <translation>‏{percent}% من الأيام</translation>
    </message>
    <message>
      <location filename="../engine/lfmf/plan.py" />
      <source>indoors</source>
      <translation>داخل المباني</translation>
    </message>
    <message>
      <location filename="../engine/lfmf/survey.py" />
      <source>The paths cross {count} polygons or classes, or more; the limit is {most}. Fit by class with FIT_BY, or merge polygons.</source>
      <translation>عدد المضلعات أو الفئات التي تعبرها المسيرات {count} أو أكثر، والحد الأقصى {most}. وائم بحسب الفئة باستعمال FIT_BY، أو ادمج المضلعات.</translation>
    </message>
    <message>
      <location filename="../engine/lfmf/variability.py" />
      <source>P.1321 covers {range}; its variability is used outside that.</source>
      <translation>تغطي P.⁠1321 النطاق {range}؛ وتُستعمل تغايريتها هنا خارجه.</translation>
    </message>
    <message>
      <location filename="../engine/lfmf/variability.py" />
      <source>P.1321 gives the spread between places for MF; it is used at LF.</source>
      <translation>تعطي P.⁠1321 التشتت بين الأماكن لنطاق MF؛ ويُستعمل هنا في LF.</translation>
    </message>
    <message>
      <location filename="../engine/lfmf/variability.py" />
      <source>P.1321 gives the spread between days at MF for 20 to 120 km; it is used outside that.</source>
      <translation>تعطي P.⁠1321 التشتت بين الأيام في MF للمسافات من 20 إلى 120 km؛ ويُستعمل هنا خارجها.</translation>
    </message>
    <message>
      <location filename="../engine/lfmf/variability.py" />
      <source>P.1321 gives the seasonal range for continental land; a path takes it by its share of land, and none over sea. Winter is half of it above P.368, but never above the unattenuated field, and summer half below.</source>
      <translation>تعطي P.1321 المدى الموسمي لليابسة القارية؛ ويأخذه المسير بقدر نصيبه من اليابسة، ولا شيء فوق البحر. الشتاء فوق P.368 بنصفه، دون أن يتجاوز المجال غير الموهَّن، والصيف دونها بنصفه.</translation>
    </message>
    <message>
      <location filename="../engine/lfmf/variability.py" />
      <source>P.1321 has no formula for 30 to 50% of woodland; its two are blended.</source>
      <translation>ليس في P.⁠1321 صيغة لنسبة غابات من 30 إلى 50%؛ فتُمزج صيغتاها.</translation>
    </message>
    <message>
      <location filename="../engine/lfmf/variability.py" />
      <source>The seasonal range at LF is not extrapolated beyond d·√f = 900 (km, MHz): it is held.</source>
      <translation>لا يُستكمل التفاوت الموسمي في LF خارجياً بعد ‪d·√f = 900 (km, MHz)‬: بل تُثبَّت قيمته.</translation>
    </message>
    <message>
      <location filename="../engine/lfmf/variability.py" />
      <source>P.1321 gives the seasonal range at MF for wooded paths up to 100 km; it is used outside that.</source>
      <translation>تعطي P.⁠1321 التفاوت الموسمي في MF لمسيرات الغابات حتى 100 km؛ ويُستعمل هنا خارج ذلك.</translation>
    </message>
    <message>
      <location filename="../engine/lfmf/variability.py" />
      <source>The January temperature is outside P.1321's −16 to +4 °C; the nearer end is used.</source>
      <translation>درجة حرارة يناير خارج نطاق P.⁠1321، وهو من ‪−16‬ إلى ‪+4 °C‬؛ فيُستعمل الطرف الأقرب.</translation>
    </message>
    <message>
      <location filename="../engine/lists/cells/coordinates.py" />
      <source>The position of {feature}, ({x}, {y}), is not on the Earth. Correct it, or the CRS.</source>
      <translation>موقع {feature}، وهو ‪({x}, {y})‬، ليس على الأرض. صحّحه، أو صحّح نظام الإحداثيات.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/accounting.py" />
      <source>Neither the outputs nor the other settings call for it.</source>
      <translation>لا تحتاج إليه المخرجات ولا الإعدادات الأخرى.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/accounting.py" />
      <source>{id}: from column {columns}</source>
      <translation>{id}: من العمود {columns}</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/accounting.py" />
      <source>not used: {columns}</source>
      <translation>غير مستعملة: {columns}</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/accounting.py" />
      <source>Columns of “{layer}”. {entries}.</source>
      <translation>أعمدة «{layer}». {entries}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/accounting.py" />
      <source>{setting}: “{name}” is no setting that a column can give here. These are: {ids}.</source>
      <translation>{setting}: «{name}» ليس إعداداً يمكن أن يعطيه عمود هنا. الإعدادات الممكنة: {ids}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/decimals.py" />
      <source>Decimal mark of numbers stored as text</source>
      <translation>العلامة العشرية للأعداد المخزنة نصاً</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/decimals.py" />
      <source>As the values show</source>
      <translation>كما يتبيّن من القيم</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/decimals.py" />
      <source>Point (1.5)</source>
      <translation>نقطة (1.5)</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/decimals.py" />
      <source>Comma (1,5)</source>
      <translation>فاصلة (‪1,5‬)</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/decimals.py" />
      <source>Only needed for values such as 1,500, which can be read in two ways.</source>
      <translation>لا تلزم إلا لقيم مثل ‪1,500‬، التي يمكن قراءتها بطريقتين.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/decimals.py" />
      <source>Write the column's numbers with a decimal point and no thousands separator.</source>
      <translation>اكتب أعداد العمود بنقطة عشرية ودون فاصل آلاف.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/decimals.py" />
      <source>Say which in the advanced parameter {setting}.</source>
      <translation>حدّد المقصود في المعلمة المتقدمة {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/differing_rows.py" />
      <source>Rows of one mast differ in their power and in {columns}, which is not used, so the strongest row counts: {features}. If that tells day from night, name it as PERIOD in {setting}; otherwise filter the layer.</source>
      <translation>تختلف صفوف صارٍ واحد في قدرتها وفي {columns}، وهو غير مستخدم، لذا يُحتسب أقوى صف: {features}. إن كان يميّز النهار من الليل فاذكره باسم PERIOD في {setting}، وإلا فرشّح الطبقة.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/given.py" />
      <source>Left at their defaults: {values}.</source>
      <translation>تُركت على قيمها الافتراضية: ‪{values}‬.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/kinds.py" />
      <source>Name the right one “{name}”, or give it in {setting}.</source>
      <translation>سمِّ العمود الصحيح «{name}»، أو حدده في {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/kinds.py" />
      <source>{setting} is “{value}”; it must be {expected}.</source>
      <translation>قيمة {setting} هي «‪{value}‬»؛ ويجب أن تكون {expected}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/kinds.py" />
      <source>In “{layer}” several columns could give {setting}: {columns}. {remedy}</source>
      <translation>في «{layer}» عدة أعمدة قد تعطي {setting}‏: {columns}‏. {remedy}</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/kinds.py" />
      <source>Column “{column}”, {feature}: {problem} {remedy}</source>
      <translation>العمود «{column}»، {feature}‏: {problem} {remedy}</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/kinds.py" />
      <source>Correct the value, or filter this feature out.</source>
      <translation>صحّح القيمة، أو استبعد هذه الميزة بالتصفية.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/kinds.py" />
      <source>one of: {options}</source>
      <translation>أحد الخيارات: {options}</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/kinds.py" />
      <source>true or false (1 or 0)</source>
      <translation>إما true وإما false‏ (أي 1 أو 0)</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/kinds.py" />
      <source>Choose one in the advanced parameter {setting}.</source>
      <translation>اختر أحدها في المعلمة المتقدمة {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/kinds.py" />
      <source>{setting}: “{layer}” has no column “{column}”. Choose one of: {columns}.</source>
      <translation>‏{setting}: ليس في «{layer}» عمود باسم «{column}». اختر أحد الأعمدة: {columns}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/kinds.py" />
      <source>Column “{column}” of “{layer}” is not used: it holds “{value}”, and none of: {options}.</source>
      <translation>لا يُستعمل العمود «{column}» في «{layer}»: ففيه «‪{value}‬»، وليس فيه أي من: {options}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/mapping.py" />
      <source>{setting}: “{value}” cannot be read. Name each setting once, as in POWER_KW=POWR; DISH_M=Diameter [cm].</source>
      <translation>{setting}: تتعذر قراءة «{value}». اذكر كل إعداد مرة واحدة، مثل POWER_KW=POWR; DISH_M=Diameter [cm].</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/mapping.py" />
      <source>{setting} names two columns of “{layer}” for {name}. Name each setting once for each layer, as in “{example}”.</source>
      <translation>يسمّي {setting} عمودين من «{layer}» للإعداد {name}. سمِّ كل إعداد مرة واحدة لكل طبقة، كما في «{example}».</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/mapping.py" />
      <source>{setting}: this tool has no layer {layer}.</source>
      <translation>{setting}: ليس لهذه الأداة طبقة {layer}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/mapping.py" />
      <source>{setting}: there is no column “{column}”. Choose one of: {columns}.</source>
      <translation>{setting}: لا يوجد عمود «{column}». اختر أحد الأعمدة: {columns}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/mapping.py" />
      <source>Columns that give settings</source>
      <translation>الأعمدة التي تعطي الإعدادات</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/mapping.py" />
      <source>For columns that are not found by their names: POWER_KW=POWR; DISH_M=Diameter [cm]. The unit is optional. IGNORE=Height leaves a column out without a warning. INTERFERERS.POWER_KW=Night applies to that layer alone.</source>
      <translation>للأعمدة التي لا يُعثر عليها بأسمائها: POWER_KW=POWR; DISH_M=Diameter [cm]. الوحدة اختيارية. يستبعد IGNORE=Height عمودًا دون تحذير. يسري INTERFERERS.POWER_KW=Night على تلك الطبقة وحدها.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/number_column.py" />
      <source>“{value}” has a unit that does not suit {setting}.</source>
      <translation>للقيمة «‪{value}‬» وحدة لا تناسب {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/number_column.py" />
      <source>Column “{column}” of “{layer}” mixes units: “{value}” is read in MHz, for {features}.</source>
      <translation>العمود «{column}» في «{layer}» يخلط الوحدات: قُرئت «{value}» بالميغاهرتز لـ {features}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/number_column.py" />
      <source>In column “{column}” of “{layer}”, is “{value}” in MHz? It is read in kHz, for {features}.</source>
      <translation>في العمود «{column}» من «{layer}»، هل «{value}» بالميغاهرتز؟ قُرئت بالكيلوهرتز لـ {features}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/number_column.py" />
      <source>Type a value for {setting}, or put numbers in the column.</source>
      <translation>اكتب قيمة في {setting}، أو ضع أعداداً في العمود.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/number_column.py" />
      <source>If it holds something else, give IGNORE={column} in {setting}.</source>
      <translation>إن كان يحوي شيئاً آخر فاكتب IGNORE={column} في {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/number_column.py" />
      <source>Column “{column}” of “{layer}” holds words such as “{value}”, so the typed value of {setting} is used.</source>
      <translation>يحتوي العمود «{column}» في «{layer}» على كلمات مثل «‪{value}‬»، فتُستعمل القيمة المكتوبة في {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/number_column.py" />
      <source>“{value}” could mean {first} or {second}.</source>
      <translation>قد تعني «‪{value}‬» القيمة ‪{first}‬ أو ‪{second}‬.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/number_column.py" />
      <source>In column “{column}” of “{layer}”, “{value}” is read as {number}.</source>
      <translation>في العمود «{column}» من «{layer}» تُقرأ القيمة «‪{value}‬» على أنها ‪{number}‬.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/number_column.py" />
      <source>In column “{column}” of “{layer}”, “mw” is read as megawatts. Write “mW” for milliwatts.</source>
      <translation>في العمود «{column}» من «{layer}» يُقرأ «mw» على أنه ميغاواط. اكتب «mW» للميليواط.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/number_column.py" />
      <source>Column “{column}” of “{layer}” is read in {unit}.</source>
      <translation>يُقرأ العمود «{column}» في «{layer}» بوحدة ‪{unit}‬.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/number_column.py" />
      <source>Column “{column}” of “{layer}” names no unit; values such as “{value}” are read in {unit}.</source>
      <translation>لا يذكر العمود «{column}» في «{layer}» وحدة؛ فتُقرأ قيم مثل «‪{value}‬» بوحدة ‪{unit}‬.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/number_column.py" />
      <source>the column names no unit, and “{value}” could be in any of: {units}.</source>
      <translation>لا يذكر العمود وحدة، وقد تكون «‪{value}‬» بأي من الوحدات: ‪{units}‬.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/number_column.py" />
      <source>Is the column in {unit}?</source>
      <translation>هل العمود بوحدة ‪{unit}‬؟</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/number_column.py" />
      <source>Put the unit in the column's name, as in “{name}”.</source>
      <translation>ضع الوحدة في اسم العمود، كما في «{name}».</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/number_column.py" />
      <source>Put the unit in the column's name, as in “{name}”, or choose it in the advanced parameter {setting}.</source>
      <translation>ضع الوحدة في اسم العمود، كما في «{name}»، أو اخترها في المعلمة المتقدمة {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/numbers.py" />
      <source>Column “{column}” of “{layer}” names no unit, so it is not used for {setting}.</source>
      <translation>لا يذكر العمود «{column}» في «{layer}» وحدة، فلا يُستعمل في {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/numbers.py" />
      <source>a number, a list such as 6,18 or a range such as 1-12</source>
      <translation>عدداً، أو قائمة مثل ‪6,18‬، أو نطاقاً مثل ‪1-12‬</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/numbers.py" />
      <source>a range from the lower number to the higher</source>
      <translation>نطاقاً من العدد الأصغر إلى الأكبر</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/numbers.py" />
      <source>In column “{column}” of “{layer}”, “{value}” is read as one number. Put semicolons between the items of a list.</source>
      <translation>في العمود «{column}» من «{layer}» تُقرأ القيمة «‪{value}‬» عدداً واحداً. افصل بين عناصر القائمة بالفاصلة المنقوطة ‪;‬.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/quantity.py" />
      <source>{quantity}: column</source>
      <translation>‏{quantity}: العمود</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/quantity.py" />
      <source>Only needed if the column is not found by its name or unit.</source>
      <translation>لا يلزم إلا إذا لم يُعثر على العمود باسمه أو وحدته.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/quantity.py" />
      <source>{quantity}: unit of the column</source>
      <translation>‏{quantity}: وحدة العمود</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/quantity.py" />
      <source>As its header or values say</source>
      <translation>بحسب ترويسته أو قيمه</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/quantity.py" />
      <source>a number, {range}</source>
      <translation>عدداً، {range}</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/quantity.py" />
      <source>a whole number</source>
      <translation>عدداً صحيحاً</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/reader.py" />
      <source>{setting} is empty. Type a value.</source>
      <translation>قيمة {setting} فارغة. اكتب قيمة.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/remarks.py" />
      <source>{setting} = {value} has no effect: column “{column}” of “{layer}” gives every value. Switch {other} off to let it win.</source>
      <translation>لا أثر لـ {setting} = {value}: العمود «{column}» في «{layer}» يعطي كل القيم. عطّل {other} لتسود القيمة المكتوبة.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/remarks.py" />
      <source>Column “{column}” of “{layer}” is not used: {setting} = {value} wins.</source>
      <translation>لا يُستعمل العمود «{column}» في «{layer}»: فالأولوية لقيمة {setting} = ‪{value}‬.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/remarks.py" />
      <source>{setting} has no effect in this run. {why}</source>
      <translation>لا أثر لـ {setting} في هذا التشغيل. {why}</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/remarks.py" />
      <source>Column “{column}” of “{layer}” is not used. {why}</source>
      <translation>العمود «{column}» في «{layer}» غير مستعمل. {why}</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/remarks.py" />
      <source>These columns of “{layer}” are not used: {columns}. If one holds a setting, name it in {setting}. The button “Match columns…”, or the command “radioreach columns”, shows how each column is read.</source>
      <translation>هذه الأعمدة من «{layer}» غير مستعملة: {columns}. إن كان في أحدها إعداد فسمِّه في {setting}. يبيّن الزر «مطابقة الأعمدة…» أو الأمر «radioreach columns» كيف يُقرأ كل عمود.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/resolve.py" />
      <source>Take settings from the layers' columns</source>
      <translation>أخذ الإعدادات من أعمدة الطبقات</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/resolve.py" />
      <source>A column named like a setting gives each feature its own value. Switch this off for a what-if run: every value in this dialog then wins, and only empty ones come from columns.</source>
      <translation>العمود المسمّى باسم إعداد يعطي كل ميزة قيمتها الخاصة. عطّل هذا الخيار لتجربة افتراضات أخرى: فتُعتمد عندئذ كل قيمة في مربع الحوار هذا، ولا تؤخذ من الأعمدة إلا القيم الفارغة.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/resolve.py" />
      <source>{setting} belongs to “{owner}”, which has no column for it, so column “{column}” of “{layer}” at the other end serves. Rename it if it holds something else.</source>
      <translation>{setting} يخص «{owner}» التي ليس فيها عمود له، لذا استُعمل العمود «{column}» من «{layer}» في الطرف الآخر. غيّر اسمه إن كان يحوي شيئاً آخر.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/resolve.py" />
      <source>{setting} is empty, and “{layer}” has no column for it. Type a value, or add a column “{name}”, or name one in COLUMNS. The columns are: {columns}. A list whose headers QGIS does not read can be brought in with the tool “Import transmitters”.</source>
      <translation>{setting} فارغ، وليس في «{layer}» عمود له. اكتب قيمة، أو أضف عموداً «{name}»، أو سمِّ عموداً في COLUMNS. الأعمدة هي: {columns}. والقائمة التي لا يقرأ QGIS عناوينها يمكن إدخالها بأداة «استيراد المرسلات».</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/resolve.py" />
      <source>{id}: {value}, as typed.</source>
      <translation>‏{id}: القيمة ‪{value}‬، كما كُتبت.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/resolve.py" />
      <source>Column “{column}” is empty (NULL) for {features}: {setting} = {value} serves.</source>
      <translation>العمود «{column}» فارغ (NULL) في {features}: فتُستعمل القيمة {setting} = ‪{value}‬.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/resolve.py" />
      <source>Column “{column}” is empty (NULL) for {features}. Fill it in, or type a value for {setting} to serve there.</source>
      <translation>العمود «{column}» فارغ (NULL) في {features}. املأه، أو اكتب قيمة في {setting} لتُستعمل هناك.</translation>
    </message>
    <message>
      <location filename="../engine/lists/columns/resolve.py" />
      <source>{setting} is not given, so {value} is assumed. Every level is off by as many decibels as that is.</source>
      <translation>لم يُعطَ {setting}، فافتُرضت القيمة {value}. وكل مستوى يخطئ بقدر خطئها بالديسيبل.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/aoki.py" />
      <source>The list marks it as off the air (x).</source>
      <translation>تشير القائمة إلى أنه متوقف عن البث (x).</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/decoding.py" />
      <source>the name of an encoding, such as UTF-8, windows-1251 or windows-1256</source>
      <translation>اسم ترميز، مثل UTF-8 أو windows-1251 أو windows-1256</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/decoding.py" />
      <source>Encoding of a text file</source>
      <translation>ترميز الملف النصي</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/decoding.py" />
      <source>Empty: a byte-order mark, then UTF-8, then Windows-1252. Older Russian lists need windows-1251, and Arabic ones windows-1256.</source>
      <translation>إن تُرك فارغاً: علامة ترتيب البايتات، ثم UTF-8، ثم Windows-1252. تحتاج القوائم الروسية القديمة إلى windows-1251، والعربية إلى windows-1256.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/decoding.py" />
      <source>Line {line} is not text in {encoding}. Name the file's encoding in {setting}, or save it as UTF-8.</source>
      <translation>السطر {line} ليس نصاً بالترميز {encoding}. حدّد ترميز الملف في {setting}، أو احفظه بالترميز UTF-8.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/decoding.py" />
      <source>The file is neither a spreadsheet nor text in {encoding}. Save it as CSV, XLSX or ODS, or name its encoding in {setting}.</source>
      <translation>الملف ليس جدول بيانات ولا نصاً بالترميز {encoding}. احفظه بصيغة CSV أو XLSX أو ODS، أو حدّد ترميزه في {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/decoding.py" />
      <source>ENCODING: {encoding}, by its byte-order mark.</source>
      <translation>المعلمة ENCODING: الترميز {encoding}، وفق علامة ترتيب البايتات.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/decoding.py" />
      <source>Line {line} is not UTF-8; such letters are read as Windows-1252. If names look wrong, set {setting}.</source>
      <translation>السطر {line} ليس بالترميز UTF-8؛ تُقرأ هذه الحروف بالترميز Windows-1252. إن بدت الأسماء خاطئة فاضبط {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/decoding.py" />
      <source>“{value}” looks like another script read as Windows-1252. Set {setting}: windows-1251 for Russian, windows-1256 for Arabic.</source>
      <translation>يبدو أن «‪{value}‬» بأبجدية أخرى قُرئت بالترميز Windows-1252. اضبط {setting}: للروسية windows-1251، وللعربية windows-1256.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/delimited.py" />
      <source>Separator of a text file</source>
      <translation>فاصل الملف النصي</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/delimited.py" />
      <source>As the file shows</source>
      <translation>كما يتبيّن من الملف</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/delimited.py" />
      <source>Tab</source>
      <translation>علامة جدولة</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/delimited.py" />
      <source>Semicolon</source>
      <translation>فاصلة منقوطة</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/delimited.py" />
      <source>Vertical bar</source>
      <translation>خط عمودي</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/delimited.py" />
      <source>Comma</source>
      <translation>فاصلة لاتينية</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/delimited.py" />
      <source>Arabic comma</source>
      <translation>فاصلة عربية</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/delimited.py" />
      <source>Two or more spaces</source>
      <translation>مسافتان أو أكثر</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/delimited.py" />
      <source>Any spaces</source>
      <translation>أي عدد من المسافات</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/delimited.py" />
      <source>None: columns of fixed width</source>
      <translation>بلا فاصل: أعمدة ثابتة العرض</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/header_row.py" />
      <source>Line of the header (0: none)</source>
      <translation>سطر الترويسة (0: لا ترويسة)</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/header_row.py" />
      <source>Line</source>
      <translation>السطر</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/header_row.py" />
      <source>Empty: it is found. Lines above it are skipped.</source>
      <translation>إن تُرك فارغاً: يُكتشف تلقائياً. تُتخطى الأسطر التي فوقه.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/header_row.py" />
      <source>“{file}” holds no stations. Choose another file.</source>
      <translation>لا يحتوي «‪{file}‬» على محطات. اختر ملفاً آخر.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/header_row.py" />
      <source>“{file}” has more than {most} columns, the limit. Check {setting}.</source>
      <translation>يتجاوز عدد أعمدة «‪{file}‬» الحد الأقصى، وهو {most}. تحقق من {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/header_row.py" />
      <source>These headers appear twice: {columns}. The first of each is used.</source>
      <translation>هذه الترويسات مكررة: {columns}. يُستعمل الأول من كل منها.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/header_row.py" />
      <source>The list is read as LWPC's: kHz, kW and longitudes that count westwards.</source>
      <translation>تُقرأ القائمة بصيغة LWPC: بالوحدتين kHz و kW، وبخطوط طول تُحسب غرباً.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/header_row.py" />
      <source>The list is read as Canada's: kHz, watts and longitudes that count westwards.</source>
      <translation>قُرئت القائمة بصيغة كندا: كيلوهرتز وواط وخطوط طول تُعدّ غرباً.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/header_row.py" />
      <source>Its number of cells is {count}, not {expected}. Fill every cell, and put quotes round a value that holds the separator.</source>
      <translation>عدد خلاياه {count} لا {expected}. املأ كل خلية، وضع بين علامتي اقتباس كل قيمة تحتوي على الفاصل.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/header_row.py" />
      <source>The list is read as the FCC's AM Query.</source>
      <translation>تُقرأ القائمة بصيغة AM Query لدى FCC.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/header_row.py" />
      <source>the number of a line that is not blank</source>
      <translation>رقم سطر غير فارغ</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/header_row.py" />
      <source>The list has no header; its columns are field_1, field_2 and so on.</source>
      <translation>ليس للقائمة ترويسة؛ أعمدتها هي field_1 و field_2 وهكذا.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/header_row.py" />
      <source>Line {line} is above the header and is skipped: {text}</source>
      <translation>السطر {line} فوق الترويسة، فتم تخطيه: {text}</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/header_row.py" />
      <source>{count} lines with numbers are above the header and are skipped. The first is line {line}: {text}</source>
      <translation>أسطر فيها أرقام تقع فوق سطر العناوين وقد تم تخطيها، وعددها {count}. أولها السطر {line}: {text}</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/header_row.py" />
      <source>These lines have too few cells; the last are taken to be empty: {lines}.</source>
      <translation>خلايا هذه الأسطر ناقصة، فعُدّت الأخيرة منها فارغة: {lines}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/hfcc.py" />
      <source>“{member}” in “{file}” cannot be read: {reason}. Fetch the ZIP again.</source>
      <translation>تتعذر قراءة «{member}» في «{file}»: {reason}. اجلب ملف ZIP من جديد.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/hfcc.py" />
      <source>“{file}” holds {count} schedules in the HFCC's format, not one. Unpack it, and choose the list.</source>
      <translation>يحوي «{file}» {count} من الجداول بنسق HFCC، لا جدولاً واحداً. فك ضغطه واختر القائمة.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/hfcc.py" />
      <source>“{file}” is a schedule in the HFCC's format, which needs its table {table} beside it. Choose the season's whole ZIP.</source>
      <translation>«{file}» جدول بث بنسق HFCC، ويحتاج إلى جدوله {table} بجانبه. اختر ملف ZIP الكامل للموسم.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/hfcc.py" />
      <source>The list is read as the HFCC's. “tx_bearing_deg” is its azimuth less the slew, and in “days” 1 is Sunday.</source>
      <translation>تُقرأ القائمة بنسق HFCC. العمود «tx_bearing_deg» هو السمت مطروحاً منه حرف الحزمة، وفي «days» الرقم 1 هو الأحد.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/hfcc.py" />
      <source>Places {first} to {last} hold “{value}”, which the HFCC's format does not allow.</source>
      <translation>المواضع من {first} إلى {last} تحوي «{value}»، وهذا لا يسمح به نسق HFCC.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/hfcc.py" />
      <source>It names a band, {band} MHz, and no frequency.</source>
      <translation>يذكر نطاقاً، {band} MHz، ولا يذكر تردداً.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/hfcc.py" />
      <source>{table} has no position for the site “{site}”.</source>
      <translation>لا يحوي {table} إحداثيات للموقع «{site}».</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/hfcc.py" />
      <source>{table} does not define the antennas {codes}. An isotropic one (ND) stands in for them in these lines: {lines}.</source>
      <translation>لا يعرّف {table} الهوائيات {codes}. يحل محلها هوائي متناحٍ (ND) في هذه الأسطر: {lines}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/listing.py" />
      <source>line {line} of “{file}”</source>
      <translation>السطر {line} من «‪{file}‬»</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/listing.py" />
      <source>Its header, or its number from 1. Only needed if the column is not found.</source>
      <translation>ترويسته، أو رقمه بدءاً من 1. لا يلزم إلا إذا لم يُعثر على العمود.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/named_records.py" />
      <source>“{file}” cannot be read: {reason} Save it again from its program, as UTF-8.</source>
      <translation>تعذّرت قراءة «{file}»: {reason} احفظه من جديد من برنامجه بترميز UTF-8.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/named_records.py" />
      <source>“{file}” is JSON, but not one list of records. Save the stations as CSV.</source>
      <translation>«{file}» بصيغة JSON لكنه ليس قائمة سجلات واحدة. احفظ المحطات بصيغة CSV.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/opening.py" />
      <source>{setting} is empty. Choose a file.</source>
      <translation>قيمة {setting} فارغة. اختر ملفاً.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/opening.py" />
      <source>{setting}: “{path}” cannot be read: {reason}. Choose another file.</source>
      <translation>‏{setting}: تتعذر قراءة «‪{path}‬»: {reason}. اختر ملفاً آخر.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/opening.py" />
      <source>“{file}” is a damaged or incomplete archive. Fetch it again.</source>
      <translation>«{file}» أرشيف تالف أو ناقص. اجلبه من جديد.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/opening.py" />
      <source>{setting}: “{path}” is larger than {most} MB, the limit. Split it.</source>
      <translation>‏{setting}: يتجاوز حجم «‪{path}‬» الحد الأقصى، وهو {most} MB. قسّمه.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/opening.py" />
      <source>“{file}” is {kind}, which this tool does not read. {remedy}</source>
      <translation>الملف «{file}» من النوع {kind} الذي لا تقرؤه هذه الأداة. {remedy}</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/opening.py" />
      <source>Add a layer to QGIS as it is; save anything else as CSV.</source>
      <translation>أضف الطبقة إلى QGIS كما هي، واحفظ غيرها بصيغة CSV.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/placemarks.py" />
      <source>“{file}” holds no points. {reason} Choose a file of placemarks or waypoints.</source>
      <translation>لا نقاط في «{file}». {reason} اختر ملف علامات أو نقاط طريق.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/placemarks.py" />
      <source>It is not a point.</source>
      <translation>ليس نقطة.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/published.py" />
      <source>The list is read as Aoki's: kHz, kW and UTC.</source>
      <translation>قُرئت القائمة بصيغة Aoki: كيلوهرتز وكيلوواط وتوقيت UTC.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/records.py" />
      <source>The list has more than {most} rows, the limit. Split it.</source>
      <translation>يتجاوز عدد صفوف القائمة الحد الأقصى، وهو {most}. قسّمها.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/spreadsheet.py" />
      <source>Sheet of a workbook</source>
      <translation>ورقة المصنف</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/spreadsheet.py" />
      <source>Its name or number. Empty: the first sheet with positions.</source>
      <translation>اسمها أو رقمها. إن تُركت فارغة: أول ورقة فيها مواقع.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/spreadsheet.py" />
      <source>“{file}” cannot be opened as a spreadsheet. Unpack it if it is an archive, or save it as CSV, XLSX or ODS without a password.</source>
      <translation>يتعذر فتح «‪{file}‬» كجدول بيانات. فُكّ ضغطه إن كان أرشيفاً، أو احفظه بصيغة CSV أو XLSX أو ODS دون كلمة مرور.</translation>
    </message>
    <message>
      <location filename="../engine/lists/files/spreadsheet.py" />
      <source>These sheets are not read: {sheets}. Choose one in {setting}.</source>
      <translation>لم تُقرأ هذه الأوراق: {sheets}. اختر إحداها في {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/grounds/m3.py" />
      <source>“{file}”: {count} segments of the FCC's map, in cells of {size}°.</source>
      <translation>الملف «{file}»: عدد قطع خريطة FCC هو {count}، في خلايا حجمها {size}°.</translation>
    </message>
    <message>
      <location filename="../engine/lists/grounds/m3.py" />
      <source>At {faults} of {count} places, two neighbouring borders disagree about the ground between them; the western one holds. Look for streaks along the parallels.</source>
      <translation>في {faults} من أصل {count} من المواضع يختلف حدّان متجاوران في نوع الأرض بينهما؛ ويؤخذ بالحد الغربي. ابحث عن خطوط ممتدة على دوائر العرض.</translation>
    </message>
    <message>
      <location filename="../engine/lists/grounds/m3.py" />
      <source>These values are codes, not conductivities: {values}. Their zones are left to BACKGROUND, which is sea unless you change it.</source>
      <translation>هذه القيم رموز لا إيصاليات: {values}. وتُترك مناطقها للمعلمة BACKGROUND، وهي البحر ما لم تغيّرها.</translation>
    </message>
    <message>
      <location filename="../engine/lists/grounds/m3.py" />
      <source>The ground would have {columns} × {rows} cells; the limit is {most}. Use larger cells (CELL_DEG), or clip the map to the area that you need.</source>
      <translation>سيكون عدد خلايا الأرض {columns} × {rows}؛ والحد الأقصى {most}. استعمل خلايا أكبر (CELL_DEG)، أو اقتطع من الخريطة المنطقة التي تحتاجها.</translation>
    </message>
    <message>
      <location filename="../engine/lists/grounds/m3.py" />
      <source>Line {line} of “{file}” is not what its tile's first line announces: “{text}”. Download the file again from the FCC.</source>
      <translation>السطر {line} من «{file}» يخالف ما يعلنه السطر الأول لقسمه: «{text}». نزّل الملف من FCC مرة أخرى.</translation>
    </message>
    <message>
      <location filename="../engine/lists/grounds/m3.py" />
      <source>“{file}” lacks its last line, 9998, so it may have been cut short.</source>
      <translation>ينقص الملف «{file}» سطره الأخير 9998، فلعله مبتور.</translation>
    </message>
    <message>
      <location filename="../engine/lists/grounds/m3.py" />
      <source>Cannot read “{path}”: {reason}.</source>
      <translation>تتعذر قراءة «{path}»: {reason}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/grounds/m3.py" />
      <source>“{file}” is not laid out as the FCC's m3.seq and m3hw.seq are. Its r2.seq cannot be read, since it is not known which side of a border each value belongs to. Use m3.seq, or a raster.</source>
      <translation>بنية الملف «{file}» ليست كبنية ملفي FCC وهما m3.seq وm3hw.seq. ولا يمكن قراءة ملفها r2.seq، إذ لا يُعرف إلى أي جانبي الحد تنتمي كل قيمة. استعمل m3.seq أو بيانات نقطية.</translation>
    </message>
    <message>
      <location filename="../engine/lists/grounds/raster.py" />
      <source>CELL_DEG: each cell is the median of {count} × {count} pixels.</source>
      <translation>المعلمة CELL_DEG: كل خلية وسيط {count} × {count} بكسل.</translation>
    </message>
    <message>
      <location filename="../engine/lists/grounds/raster.py" />
      <source>CELL_DEG has no effect: the raster's own cells, of {size}°, are kept.</source>
      <translation>لا أثر للمعلمة CELL_DEG: تبقى خلايا البيانات النقطية نفسها، وحجمها {size}°.</translation>
    </message>
    <message>
      <location filename="../engine/lists/grounds/raster.py" />
      <source>“{layer}” holds no values: all is no-data.</source>
      <translation>ليس في «{layer}» قيم: كلها «بلا بيانات».</translation>
    </message>
    <message>
      <location filename="../engine/lists/grounds/raster.py" />
      <source>Cells that hold 0 are left to the background.</source>
      <translation>تُترك للخلفية الخلايا التي قيمتها 0.</translation>
    </message>
    <message>
      <location filename="../engine/lists/grounds/raster.py" />
      <source>These are the classes of the FCC's map, whose land has a permittivity of 15.</source>
      <translation>هذه فئات خريطة FCC، وسماحية اليابسة فيها 15.</translation>
    </message>
    <message>
      <location filename="../engine/lists/grounds/raster.py" />
      <source>“{layer}” says that it is in {stated}, but it is read in {typed}, as UNIT says.</source>
      <translation>تذكر «{layer}» أن وحدتها {stated}، لكنها تُقرأ بوحدة {typed} كما تحدد UNIT.</translation>
    </message>
    <message>
      <location filename="../engine/lists/grounds/raster.py" />
      <source>“{layer}” does not say whether its values, {low} to {high}, are in S/m, mS/m or log₁₀ S/m. Choose the unit in UNIT. If they are classes of land cover, give each a ground in GROUND_CLASSES.</source>
      <translation>لا تذكر «{layer}» هل قيمها، من {low} إلى {high}، بوحدة S/m أم mS/m أم log₁₀ S/m. اختر الوحدة في UNIT. وإن كانت فئات غطاء أرضي فحدد لكل منها نوع أرض في GROUND_CLASSES.</translation>
    </message>
    <message>
      <location filename="../engine/lists/grounds/raster.py" />
      <source>UNIT: “{layer}” holds {low} to {high} {unit}.</source>
      <translation>المعلمة UNIT: قيم «{layer}» من {low} إلى {high} {unit}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/grounds/raster.py" />
      <source>“{layer}” holds {value} in row {row}, column {column}. {problem} Check UNIT and the band; if that value marks a gap, make it the layer's no-data value.</source>
      <translation>في «{layer}» القيمة {value} في الصف {row} والعمود {column}. {problem} تحقق من UNIT ومن الشريط؛ وإن كانت هذه القيمة علامة فجوة فاجعلها قيمة «بلا بيانات» للطبقة.</translation>
    </message>
    <message>
      <location filename="../engine/lists/grounds/raster.py" />
      <source>The values are continuous, and are rounded to ten classes in each decade.</source>
      <translation>القيم متصلة، فتُقرَّب إلى عشر فئات في كل عقد.</translation>
    </message>
    <message>
      <location filename="../engine/lists/satellites/elements.py" />
      <source>{count} sets of elements repeat a satellite; only its newest is used.</source>
      <translation>عدد مجموعات العناصر التي تكرر ساتلاً: {count}؛ ولا تُستعمل إلا أحدثها.</translation>
    </message>
    <message>
      <location filename="../engine/lists/satellites/elements.py" />
      <source>Left out, since the orbit dips below 80 km: {features}.</source>
      <translation>استُبعد لأن المدار يهبط دون 80 km: {features}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/satellites/elements.py" />
      <source>It gives {count} satellites; it must give 1 to {most}, as TLE or as OMM (CSV, JSON, XML or KVN).</source>
      <translation>عدد السواتل فيه {count}؛ ويجب أن يكون من 1 إلى {most}، بصيغة TLE أو OMM (CSV أو JSON أو XML أو KVN).</translation>
    </message>
    <message>
      <location filename="../engine/lists/satellites/elements.py" />
      <source>These elements are up to {days} days older than the newest, so the phases of their satellites are doubtful: {features}. Renew them, or leave them out.</source>
      <translation>هذه العناصر أقدم من أحدثها بما يصل إلى {days} يوماً، لذا فأطوار سواتلها مشكوك فيها: {features}. جدّدها أو استبعدها.</translation>
    </message>
    <message>
      <location filename="../engine/lists/satellites/elements.py" />
      <source>The epochs of the elements span {days} days, so the satellites' phases are doubtful. Use sets of one date.</source>
      <translation>تمتد حقب العناصر على أيام عددها {days}، فأطوار السواتل مشكوك فيها. استعمل مجموعات من تاريخ واحد.</translation>
    </message>
    <message>
      <location filename="../engine/lists/satellites/elements.py" />
      <source>line {line}</source>
      <translation>السطر {line}</translation>
    </message>
    <message>
      <location filename="../engine/lists/satellites/elements.py" />
      <source>At {place} the two lines of a TLE are damaged, or one is missing.</source>
      <translation>عند {place}: سطرا TLE تالفان، أو أحدهما مفقود.</translation>
    </message>
    <message>
      <location filename="../engine/lists/satellites/elements.py" />
      <source>The checksum of a TLE is wrong, so a digit may be too: {features}.</source>
      <translation>المجموع التدقيقي في TLE خاطئ، فقد يكون أحد الأرقام خاطئاً أيضاً: {features}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/satellites/footprint.py" />
      <source>A footprint's levels must all be EIRP in dBW, or all be decibels below the peak, with a minus sign. Contours of G/T or of gain in dBi are not read.</source>
      <translation>يجب أن تكون سويات البصمة كلها EIRP بوحدة dBW، أو كلها ديسيبلات دون الذروة بإشارة سالبة. ولا تُقرأ أكفة G/T ولا أكفة الكسب بوحدة dBi.</translation>
    </message>
    <message>
      <location filename="../engine/lists/satellites/footprint.py" />
      <source>Each place takes the strongest of the beams {beams}. {setting} chooses among them.</source>
      <translation>يأخذ كل مكان أقوى الحزم {beams}. ويتيح {setting} الاختيار بينها.</translation>
    </message>
    <message>
      <location filename="../engine/lists/satellites/footprint.py" />
      <source>The footprint was drawn for a satellite at {lon}° east, but serves {features}.</source>
      <translation>رُسمت البصمة لساتل عند {lon}° شرقاً، لكنها تُستعمل مع {features}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/satellites/footprint.py" />
      <source>The footprint has no polygon for {feature}, so it gives no signal.</source>
      <translation>ليس في البصمة مضلع يخص {feature}، فلا إشارة منه.</translation>
    </message>
    <message>
      <location filename="../engine/lists/satellites/footprint.py" />
      <source>The footprint has no levels. Type {setting}, or give the footprint or the satellites a column “eirp_dbw”.</source>
      <translation>ليس لمنطقة التغطية مستويات. اكتب {setting}، أو أضف عمود «eirp_dbw» إلى منطقة التغطية أو إلى السواتل.</translation>
    </message>
    <message>
      <location filename="../engine/lists/satellites/footprint.py" />
      <source>The footprint's levels are decibels below the beam's peak. Give the peak in {setting}.</source>
      <translation>سويات البصمة ديسيبلات دون ذروة الحزمة. حدّد الذروة في {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/satellites/footprint.py" />
      <source>The footprint's levels are taken from a peak of {setting}.</source>
      <translation>تُحسب سويات البصمة من ذروة قدرها {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/satellites/footprint.py" />
      <source>These contours are not closed, so their ends are joined: {features}.</source>
      <translation>هذه الأكفة غير مغلقة، فوُصلت أطرافها: {features}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/satellites/footprint.py" />
      <source>Taken as dips, with less signal inside than around them: {features}. If they are other beams, name the beams in a column “beam”.</source>
      <translation>عُدّت منخفضات، إشارتها في الداخل أضعف مما حولها: {features}. إن كانت حزماً أخرى فسمِّ الحزم في عمود «beam».</translation>
    </message>
    <message>
      <location filename="../engine/lists/satellites/gxt.py" />
      <source>{place} has {found} of its {count} entries ({key}). Is the file cut short?</source>
      <translation>في {place} مدخلات عددها {found} من أصل {count} ({key}). هل الملف مبتور؟</translation>
    </message>
    <message>
      <location filename="../engine/lists/satellites/gxt.py" />
      <source>It has no contours of a beam with emi_rcp={letter}. UPLINK chooses between E and R.</source>
      <translation>ليس فيه أكفة لحزمة فيها emi_rcp={letter}. ويختار UPLINK بين E و R.</translation>
    </message>
    <message>
      <location filename="../engine/lists/satellites/gxt.py" />
      <source>The footprint is marked as cross-polar (polar_disc=X), but is used as co-polar.</source>
      <translation>البصمة موسومة بأنها متقاطعة الاستقطاب (polar_disc=X)، لكنها تُستعمل على أنها متحدة الاستقطاب.</translation>
    </message>
    <message>
      <location filename="../engine/lists/stations/dates.py" />
      <source>A date without a year needs another such date at the other end.</source>
      <translation>التاريخ الذي لا سنة فيه يحتاج إلى تاريخ مثله في الطرف الآخر.</translation>
    </message>
    <message>
      <location filename="../engine/lists/stations/dates.py" />
      <source>The last date is before the first.</source>
      <translation>التاريخ الأخير يسبق الأول.</translation>
    </message>
    <message>
      <location filename="../engine/lists/stations/dates.py" />
      <source>In column “{column}” of “{layer}”, the day may come first or second. {remedy}</source>
      <translation>في العمود «{column}» من «{layer}» قد يأتي اليوم أولاً أو ثانياً. {remedy}</translation>
    </message>
    <message>
      <location filename="../engine/lists/stations/dates.py" />
      <source>Write the dates as 2026-03-29.</source>
      <translation>اكتب التواريخ على هيئة 2026-03-29.</translation>
    </message>
    <message>
      <location filename="../engine/lists/stations/dates.py" />
      <source>In column “{column}” of “{layer}”, the day is taken to come first. {remedy}</source>
      <translation>في العمود «{column}» من «{layer}» يُفترض أن اليوم يأتي أولاً. {remedy}</translation>
    </message>
    <message>
      <location filename="../engine/lists/stations/day_and_night.py" />
      <source>Column “{column}” is empty for {features}: the day's power serves at night.</source>
      <translation>العمود «{column}» فارغ لـ {features}: تُستعمل قدرة النهار ليلاً.</translation>
    </message>
    <message>
      <location filename="../engine/lists/stations/day_and_night.py" />
      <source>Column “{column}” is empty for {features}: taken as off the air at night.</source>
      <translation>العمود «{column}» فارغ لـ {features}: عُدّت متوقفة عن البث ليلاً.</translation>
    </message>
    <message>
      <location filename="../engine/lists/stations/day_and_night.py" />
      <source>Column “{night}” is read as the same kind of power as “{day}”, though its name says otherwise. Give both as one kind, or the night's levels are wrong.</source>
      <translation>يُقرأ العمود «{night}» على أنه من نوع القدرة نفسه في «{day}»، مع أن اسمه يدل على غير ذلك. اجعل العمودين من نوع واحد، وإلا كانت مستويات الليل خاطئة.</translation>
    </message>
    <message>
      <location filename="../engine/lists/stations/directional.py" />
      <source>Column “{column}” marks {count} antennas as directional (“{value}”), but they have no pattern: {features}. They are mapped as omnidirectional unless you add a column “pattern_db” or “towers”.</source>
      <translation>يصف العمود «{column}» {count} من الهوائيات بأنها اتجاهية («{value}»)، لكن ليس لها مخطط: {features}. تُرسم شاملة الاتجاهات ما لم تضف عموداً «pattern_db» أو «towers».</translation>
    </message>
    <message>
      <location filename="../engine/lists/stations/schedule_columns.py" />
      <source>Time on the air</source>
      <translation>وقت البث</translation>
    </message>
    <message>
      <location filename="../engine/lists/stations/schedule_columns.py" />
      <source>Start time (UTC)</source>
      <translation>وقت البدء (UTC)</translation>
    </message>
    <message>
      <location filename="../engine/lists/stations/schedule_columns.py" />
      <source>Stop time (UTC)</source>
      <translation>وقت الانتهاء (UTC)</translation>
    </message>
    <message>
      <location filename="../engine/lists/stations/schedule_columns.py" />
      <source>First date</source>
      <translation>التاريخ الأول</translation>
    </message>
    <message>
      <location filename="../engine/lists/stations/schedule_columns.py" />
      <source>Last date</source>
      <translation>التاريخ الأخير</translation>
    </message>
    <message>
      <location filename="../engine/lists/stations/schedule_columns.py" />
      <source>Correct the value, or leave the column out with IGNORE={column} in {setting}.</source>
      <translation>صحّح القيمة، أو استبعد العمود بكتابة IGNORE={column} في {setting}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/stations/schedule_columns.py" />
      <source>“{value}” is no time or date such as {example}.</source>
      <translation>«{value}» ليس وقتاً أو تاريخاً مثل {example}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/stations/schedules.py" />
      <source>Column “{column}” holds no digits from 1 to 7, so every day counts: {features}.</source>
      <translation>لا يحوي العمود «{column}» أرقاماً من 1 إلى 7، فتُحسب كل الأيام: {features}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/stations/schedules.py" />
      <source>The {rows} rows of “{layer}” are {masts} masts: {repeats} repeat another's place and frequency. Where fields are added, only a mast's strongest row counts.</source>
      <translation>صفوف «{layer}» وعددها {rows} هي {masts} من الصواري: {repeats} منها تكرر موقع صف آخر وتردده. وعند جمع المجالات لا يُحسب إلا أقوى صف في كل صارٍ.</translation>
    </message>
    <message>
      <location filename="../engine/lists/stations/schedules.py" />
      <source>No hour is given, so every row of “{layer}” counts, whatever its times.</source>
      <translation>لم تُعطَ ساعة، فتُحسب كل صفوف «{layer}» أياً كانت أوقاتها.</translation>
    </message>
    <message>
      <location filename="../engine/lists/stations/schedules.py" />
      <source>{count} rows are left out: their transmitter is off the air then.</source>
      <translation>استُبعد {count} من الصفوف: مرسلها متوقف عن البث حينها.</translation>
    </message>
    <message>
      <location filename="../engine/lists/stations/schedules.py" />
      <source>By its times and dates, no row of “{layer}” is on the air in the hours and months that were asked for. Change HOUR_UTC or MONTH.</source>
      <translation>بحسب الأوقات والتواريخ، لا يبث أي صف من «{layer}» في الساعات والأشهر المطلوبة. غيّر HOUR_UTC أو MONTH.</translation>
    </message>
    <message>
      <location filename="../engine/lists/stations/schedules.py" />
      <source>Its dates must also lie in YEAR.</source>
      <translation>ويجب أيضاً أن تقع تواريخه في YEAR.</translation>
    </message>
    <message>
      <location filename="../engine/lists/stations/spans.py" />
      <source>A start needs a stop, and a stop a start.</source>
      <translation>لا بد للبداية من نهاية، وللنهاية من بداية.</translation>
    </message>
    <message>
      <location filename="../engine/lists/stations/spans.py" />
      <source>The times in column “{column}” of “{layer}” are read as UTC.</source>
      <translation>قُرئت الأوقات في العمود «{column}» من «{layer}» بتوقيت UTC.</translation>
    </message>
    <message>
      <location filename="../engine/lists/stations/spans.py" />
      <source>Column “{column}” of “{layer}” has no time after 12:59. QGIS drops the PM of a GeoJSON's times; if the file has any, bring it in with the tool “Import transmitters”.</source>
      <translation>لا يحوي العمود «{column}» في «{layer}» وقتاً بعد 12:59. يُسقط QGIS علامة PM من أوقات ملفات GeoJSON؛ فإن وُجدت في الملف فأدخله بأداة «استيراد المرسلات».</translation>
    </message>
    <message>
      <location filename="../engine/lists/stations/spans.py" />
      <source>Of column “{column}” of “{layer}”, only the time of day is used. To limit the months, add the columns “start_date” and “stop_date”.</source>
      <translation>لا يُستخدم من العمود «{column}» في «{layer}» إلا وقت اليوم. لتحديد الأشهر أضف العمودين «start_date» و«stop_date».</translation>
    </message>
    <message>
      <location filename="../engine/lists/stations/squares.py" />
      <source>Column “{column}”: “{value}” is no grid reference or locator.</source>
      <translation>العمود «{column}»: «{value}» ليس مرجعاً شبكياً ولا محدد موقع.</translation>
    </message>
    <message>
      <location filename="../engine/lists/stations/squares.py" />
      <source>A locator of four characters may be 100 km off, as in these lines: {lines}.</source>
      <translation>قد يخطئ محدد الموقع ذو الأحرف الأربعة بمئة كيلومتر، كما في هذه الأسطر: {lines}.</translation>
    </message>
    <message>
      <location filename="../engine/lists/tables.py" />
      <source>feature {id} of “{layer}”</source>
      <translation>الميزة {id} من «{layer}»</translation>
    </message>
    <message>
      <location filename="../engine/maps/bands.py" />
      <source>local noon</source>
      <translation>الظهر المحلي</translation>
    </message>
    <message>
      <location filename="../engine/maps/bands.py" />
      <source>reference time of the night</source>
      <translation>الوقت المرجعي لليل</translation>
    </message>
    <message>
      <location filename="../engine/maps/cluster.py" />
      <source>it does not answer ({reason})</source>
      <translation>لا يستجيب ({reason})</translation>
    </message>
    <message>
      <location filename="../engine/maps/cluster.py" />
      <source>{package} {theirs} there and {own} here</source>
      <translation>{package} {theirs} هناك و{own} هنا</translation>
    </message>
    <message>
      <location filename="../engine/maps/cluster.py" />
      <source>The cluster has other versions than this computer: {differences}.</source>
      <translation>في العنقود إصدارات تختلف عما في هذا الحاسوب: {differences}.</translation>
    </message>
    <message>
      <location filename="../engine/maps/cluster.py" />
      <source>it has no workers</source>
      <translation>ليست له عُقد عاملة</translation>
    </message>
    <message>
      <location filename="../engine/maps/cluster.py" />
      <source>the connection was lost</source>
      <translation>انقطع الاتصال</translation>
    </message>
    <message>
      <location filename="../engine/maps/cluster.py" />
      <source>The Dask scheduler “{address}” cannot be used: {reason}. Start it and its workers, or empty DASK_SCHEDULER to compute on this computer.</source>
      <translation>يتعذر استعمال مجدوِل Dask ذي العنوان «‪{address}‬»: {reason}. شغّله وشغّل عُقده العاملة، أو أفرغ DASK_SCHEDULER للحساب على هذا الحاسوب.</translation>
    </message>
    <message>
      <location filename="../engine/maps/cluster.py" />
      <source>To match this computer, run this on each machine, in RadioReach's folder, and start cluster/bin/dask:
{command}</source>
      <translation>لمطابقة هذا الحاسوب، نفّذ ما يلي على كل جهاز في مجلد RadioReach، ثم شغّل ‪cluster/bin/dask‬:
{command}</translation>
    </message>
    <message>
      <location filename="../engine/maps/cluster.py" />
      <source>The cluster needs radioreach {version} throughout, and these have another version or none: {where}. Install this version there with pip.</source>
      <translation>يتطلب العنقود radioreach {version} في كل عُقده، وهذه فيها نسخة أخرى أو ليس فيها أي نسخة: {where}. ثبّت هذه النسخة هناك بواسطة pip.</translation>
    </message>
    <message>
      <location filename="../engine/maps/dem.py" />
      <source>The DEM “{layer}” has a height of {height} m, above any mountain. If it is in feet, say so in DEM_UNIT. If that value marks a void, make it the layer's no-data value.</source>
      <translation>في نموذج الارتفاعات «{layer}» ارتفاع {height} m، وهو أعلى من أي جبل. إن كان بالأقدام فحدد ذلك في DEM_UNIT. وإن كانت هذه القيمة علامة فجوة فاجعلها قيمة «بلا بيانات» للطبقة.</translation>
    </message>
    <message>
      <location filename="../engine/maps/geotiff.py" />
      <source>Cannot read the raster “{path}”: {reason}. Choose a raster file.</source>
      <translation>تتعذر قراءة الطبقة النقطية «‪{path}‬»: {reason}. اختر ملف طبقة نقطية.</translation>
    </message>
    <message>
      <location filename="../engine/maps/grid.py" />
      <source>The map's CRS does not reach this area. Choose another CRS.</source>
      <translation>لا يشمل نظام إحداثيات الخريطة هذه المنطقة. اختر نظاماً آخر.</translation>
    </message>
    <message>
      <location filename="../engine/maps/grid.py" />
      <source>EXTENT is read as degrees, and {value} is no longitude or latitude. If it is in metres, name its CRS after the numbers, as in “… [EPSG:32631]”, or set CRS.</source>
      <translation>يُقرأ EXTENT بالدرجات، والقيمة {value} ليست خط طول ولا خط عرض. إن كان بالأمتار فاذكر نظام إحداثياته بعد الأعداد، مثل «‪… [EPSG:32631]‬»، أو حدّد CRS.</translation>
    </message>
    <message>
      <location filename="../engine/maps/grid.py" />
      <source>PIXEL_SIZE must be a number above 0, or empty.</source>
      <translation>يجب أن تكون قيمة PIXEL_SIZE عدداً أكبر من 0، أو فارغة.</translation>
    </message>
    <message>
      <location filename="../engine/maps/grid.py" />
      <source>PIXEL_SIZE {size} gives a map of {columns} × {rows} pixels; it must have between 1 and {most}. The size is in the unit of the map's CRS, here “{unit}”: was it meant in metres but read as degrees, or the reverse? Try {suggestion}, leave it empty, or change CRS or EXTENT.</source>
      <translation>تعطي القيمة {size} للمعلمة PIXEL_SIZE خريطة أبعادها بالبكسل ‪{columns} × {rows}‬؛ ويجب أن يكون عدد بكسلاتها بين 1 و{most}. الحجم بوحدة نظام إحداثيات الخريطة، وهي هنا «{unit}»: فهل قُصد بالأمتار وقُرئ بالدرجات، أو العكس؟ جرّب {suggestion}، أو اتركه فارغاً، أو غيّر CRS أو EXTENT.</translation>
    </message>
    <message>
      <location filename="../engine/maps/grid.py" />
      <source>PIXEL_SIZE {size} is read as degrees, the unit of the map's CRS, and may be 90 at most. Try {suggestion}, leave it empty, or choose a CRS in metres.</source>
      <translation>تُقرأ القيمة {size} للمعلمة PIXEL_SIZE بالدرجات، وهي وحدة نظام إحداثيات الخريطة، ولا يجوز أن تتجاوز 90. جرّب {suggestion}، أو اتركها فارغة، أو اختر نظام إحداثيات بالأمتار.</translation>
    </message>
    <message>
      <location filename="../engine/maps/raster.py" />
      <source>More than {most} pixels of “{path}” would go to the cluster. Resample it, or run on this computer.</source>
      <translation>سيزيد عدد البكسلات المرسَلة من «‪{path}‬» إلى العنقود على {most}. أعد اعتيانها، أو شغّل الأداة على هذا الحاسوب.</translation>
    </message>
    <message>
      <location filename="../engine/maps/raster.py" />
      <source>In the raster “{path}”: {problem} Check its unit and its nodata value.</source>
      <translation>في الطبقة النقطية «‪{path}‬»: {problem} تحقق من وحدتها ومن قيمة «لا يوجد بيانات» فيها.</translation>
    </message>
    <message>
      <location filename="../engine/maps/runner.py" />
      <source>A raster would have {bands} bands; the limit is {most}. Combine the transmitters, or ask for fewer months, hours or frequencies.</source>
      <translation>سيبلغ عدد أشرطة إحدى الطبقات النقطية {bands}، والحد الأقصى {most}. ادمج المرسلات، أو قلّل الأشهر أو الساعات أو الترددات.</translation>
    </message>
    <message>
      <location filename="../engine/maps/runner.py" />
      <source>The outputs would have {bands} bands of {columns} × {rows} pixels; the limit is {most} values. Use a larger PIXEL_SIZE, or ask for fewer bands or outputs.</source>
      <translation>سيبلغ عدد أشرطة المخرجات {bands}، وأبعاد كل منها بالبكسل ‪{columns} × {rows}‬؛ والحد الأقصى لعدد القيم {most}. كبّر PIXEL_SIZE، أو قلّل الأشرطة أو المخرجات.</translation>
    </message>
    <message>
      <location filename="../engine/maps/scales.py" />
      <source>Field strength, LF and MF</source>
      <translation>شدة المجال، LF و MF</translation>
    </message>
    <message>
      <location filename="../engine/maps/scales.py" />
      <source>Field strength, VLF and LF</source>
      <translation>شدة المجال، VLF و LF</translation>
    </message>
    <message>
      <location filename="../engine/maps/scales.py" />
      <source>Field strength, HF</source>
      <translation>شدة المجال، HF</translation>
    </message>
    <message>
      <location filename="../engine/maps/scales.py" />
      <source>Field strength, satellite</source>
      <translation>شدة المجال، السواتل</translation>
    </message>
    <message>
      <location filename="../engine/maps/scales.py" />
      <source>Frequency, HF</source>
      <translation>التردد، HF</translation>
    </message>
    <message>
      <location filename="../engine/maps/scales.py" />
      <source>Any quantity</source>
      <translation>أي كمية</translation>
    </message>
    <message>
      <location filename="../engine/maps/scales.py" />
      <source>dB(W/m²)</source>
      <translation>dB(W/m²)</translation>
    </message>
    <message>
      <location filename="../engine/maps/stored_scales.py" />
      <source>The style “Best server” needs whole numbers from 1 to {most}. Choose another.</source>
      <translation>يتطلب النمط «المرسل الأفضل» أعداداً صحيحة من 1 إلى {most}. اختر نمطاً آخر.</translation>
    </message>
    <message>
      <location filename="../engine/noise/sources.py" />
      <source>Man-made noise</source>
      <translation>الضوضاء الاصطناعية</translation>
    </message>
    <message>
      <location filename="../engine/servicearea/areas.py" />
      <source>{label}; within {other}</source>
      <translation>‏{label}؛ داخل {other}</translation>
    </message>
    <message>
      <location filename="../engine/servicearea/areas.py" />
      <source>{label}; without {other}</source>
      <translation>‏{label}؛ باستثناء {other}</translation>
    </message>
    <message>
      <location filename="../engine/servicearea/contour.py" />
      <source>The outline at {threshold} has more than {most} vertices. Clip the raster, or resample it to larger pixels.</source>
      <translation>يزيد عدد رؤوس الحدود عند ‪{threshold}‬ على {most}. اقتطع الطبقة النقطية، أو أعد اعتيانها ببكسلات أكبر.</translation>
    </message>
    <message>
      <location filename="../engine/servicearea/globe.py" />
      <source>The layer lies off the Earth. Its CRS may be wrong: check it.</source>
      <translation>تقع الطبقة خارج الأرض. قد يكون نظام إحداثياتها خاطئاً: تحقق منه.</translation>
    </message>
    <message>
      <location filename="../engine/shell/arguments.py" />
      <source>Show the whole log.</source>
      <translation>عرض السجل كاملاً.</translation>
    </message>
    <message>
      <location filename="../engine/shell/arguments.py" />
      <source>Outputs</source>
      <translation>المخرجات</translation>
    </message>
    <message>
      <location filename="../engine/shell/arguments.py" />
      <source>{option} is given twice. Write a list with commas, as in 1,7.</source>
      <translation>أُعطي {option} مرتين. اكتب قائمة بفواصل، مثل 1,7.</translation>
    </message>
    <message>
      <location filename="../engine/shell/arguments.py" />
      <source>Default: {value}.</source>
      <translation>الافتراضي: {value}.</translation>
    </message>
    <message>
      <location filename="../engine/shell/terminal.py" />
      <source>Warning: {text}</source>
      <translation>تحذير: {text}</translation>
    </message>
    <message>
      <location filename="../engine/standalone/host.py" />
      <source>{setting} needs the name of a file.</source>
      <translation>{setting} يحتاج إلى اسم ملف.</translation>
    </message>
    <message>
      <location filename="../engine/standalone/host.py" />
      <source>“{path}” is the style of an earlier result, and its legend may not fit this one. Delete it, or apply a style in QGIS.</source>
      <translation>«{path}» نمط نتيجة سابقة، وقد لا يناسب مفتاحه هذه النتيجة. احذفه أو طبّق نمطاً في QGIS.</translation>
    </message>
    <message>
      <location filename="../engine/standalone/keywords.py" />
      <source>“{name}” is no keyword of this function. The nearest are: {nearest}.</source>
      <translation>«{name}» ليست من الكلمات المفتاحية لهذه الدالة. أقربها: {nearest}.</translation>
    </message>
    <message>
      <location filename="../engine/standalone/keywords.py" />
      <source>{setting} holds a character that no text may hold: NUL.</source>
      <translation>يحتوي {setting} على محرف لا يجوز في أي نص: NUL.</translation>
    </message>
    <message>
      <location filename="../engine/standalone/layers.py" />
      <source>{setting}: “{path}” has no layer “{layer}”. Choose one of: {layers}.</source>
      <translation>{setting}: لا توجد في «{path}» طبقة «{layer}». اختر واحدة من: {layers}.</translation>
    </message>
    <message>
      <location filename="../engine/standalone/layers.py" />
      <source>{setting}: only the layer “{layer}” is read, and not {others}. Name another as in {example}.</source>
      <translation>{setting}: تُقرأ الطبقة «{layer}» فقط دون {others}. سمِّ غيرها كما في {example}.</translation>
    </message>
    <message>
      <location filename="../engine/standalone/running.py" />
      <source>A Dask scheduler needs the package distributed. Install radioreach[dask].</source>
      <translation>يحتاج مجدول Dask إلى الحزمة distributed. ثبّت radioreach[dask].</translation>
    </message>
    <message>
      <location filename="../engine/storage/archives.py" />
      <source>it holds several rasters ({names}), so it must be unpacked first</source>
      <translation>يحتوي على عدة ملفات نقطية ({names})، لذا يجب فك ضغطه أولاً</translation>
    </message>
    <message>
      <location filename="../engine/storage/files.py" />
      <source>Cannot write “{path}”: the file is open, or protected. Remove its layer from QGIS and close it in other programs, or choose another name. No file was changed.</source>
      <translation>تتعذر كتابة «‪{path}‬»: الملف مفتوح أو محمي. أزل طبقته من QGIS وأغلقه في البرامج الأخرى، أو اختر اسماً آخر. لم يتغير أي ملف.</translation>
    </message>
    <message>
      <location filename="../engine/storage/files.py" />
      <source>Cannot write “{path}”: {reason}. Choose a folder that exists, may be written to and has free space, and close the file in other programs. An earlier file of that name is unchanged.</source>
      <translation>تتعذر كتابة «‪{path}‬»: {reason}. اختر مجلداً موجوداً تُسمح الكتابة فيه وبه مساحة خالية، وأغلق الملف في البرامج الأخرى. ولم يتغير أي ملف سابق بهذا الاسم.</translation>
    </message>
    <message>
      <location filename="../engine/storage/files.py" />
      <source>The disk failed while the earlier files were being put back. They are kept in “{path}”.</source>
      <translation>تعطل القرص أثناء إعادة الملفات السابقة إلى مكانها. وهي محفوظة في «‪{path}‬».</translation>
    </message>
    <message>
      <location filename="../engine/storage/ogr/with_osgeo.py" />
      <source>its format is not known</source>
      <translation>صيغته غير معروفة</translation>
    </message>
    <message>
      <location filename="../engine/storage/ogr/with_osgeo.py" />
      <source>it is no GeoPackage</source>
      <translation>ليس ملف GeoPackage</translation>
    </message>
    <message>
      <location filename="../engine/storage/ogr/with_pyogrio.py" />
      <source>another program has it open</source>
      <translation>برنامج آخر يفتحه</translation>
    </message>
    <message>
      <location filename="../engine/storage/vectors.py" />
      <source>Cannot read the layer “{path}”: {reason}. Choose a vector file.</source>
      <translation>تعذّرت قراءة الطبقة «{path}»: {reason}. اختر ملفاً متجهياً.</translation>
    </message>
    <message>
      <location filename="../engine/storage/vectors.py" />
      <source>“{file}” needs GDAL's driver {driver}, which this Python lacks. Save it in another format, such as CSV or GeoJSON.</source>
      <translation>يحتاج «{file}» إلى مشغّل GDAL المسمى {driver}، وهو غير موجود في Python هذا. احفظه بصيغة أخرى مثل CSV أو GeoJSON.</translation>
    </message>
    <message>
      <location filename="../engine/storage/vectors.py" />
      <source>This kind of file needs pyogrio or GDAL's Python package. Run “pip install pyogrio”.</source>
      <translation>يحتاج هذا النوع من الملفات إلى pyogrio أو حزمة GDAL للغة Python. شغّل «pip install pyogrio».</translation>
    </message>
    <message>
      <location filename="../engine/storage/vectors.py" />
      <source>it has no layer “{layer}”</source>
      <translation>ليست فيه طبقة «{layer}»</translation>
    </message>
    <message>
      <location filename="../engine/terrain/caveats.py" />
      <source>The terrain's effect is that for antennas on the ground. With raised antennas it is untested.</source>
      <translation>أثر التضاريس محسوب لهوائيات على الأرض. ولم يُختبر مع الهوائيات المرفوعة.</translation>
    </message>
    <message>
      <location filename="../engine/terrain/caveats.py" />
      <source>DEM: {count} profiles over “{layer}”, from {low} to {high} m high.</source>
      <translation>المعلمة DEM: عدد المقاطع فوق «{layer}» هو {count}، بارتفاعات من {low} إلى {high} m.</translation>
    </message>
    <message>
      <location filename="../engine/terrain/caveats.py" />
      <source>DEM: depths of the sea bed are read as the sea's surface, at 0 m.</source>
      <translation>المعلمة DEM: تُقرأ أعماق قاع البحر على أنها سطح البحر، عند 0 m.</translation>
    </message>
    <message>
      <location filename="../engine/terrain/caveats.py" />
      <source>The ASF is empty beyond 1500 km, and where the wave is too weak for the method: here from {distance} km on.</source>
      <translation>العامل ASF فارغ بعد 1500 km، وحيث تكون الموجة أضعف مما تحتمله الطريقة: وهنا ابتداءً من {distance} km.</translation>
    </message>
    <message>
      <location filename="../engine/terrain/caveats.py" />
      <source>The DEM “{layer}” lies outside every path, so no terrain is added. Check its extent and its CRS.</source>
      <translation>يقع نموذج الارتفاعات «{layer}» خارج كل المسيرات، فلا تُضاف تضاريس. تحقق من امتداده ونظامه المرجعي.</translation>
    </message>
    <message>
      <location filename="../engine/terrain/caveats.py" />
      <source>{share}% of the paths start outside the DEM, and are level until they reach it. The ground round the mast matters most: extend the DEM.</source>
      <translation>يبدأ {share}% من المسيرات خارج نموذج الارتفاعات، وتُعدّ مستوية حتى تبلغه. والأرض حول الصاري هي الأهم: وسّع النموذج.</translation>
    </message>
    <message>
      <location filename="../engine/terrain/caveats.py" />
      <source>The DEM ends before {share}% of the paths do, the first at {distance} km. Beyond it the ground is taken as level, at its last height.</source>
      <translation>ينتهي نموذج الارتفاعات قبل نهاية {share}% من المسيرات، وأولها عند {distance} km. وتُعدّ الأرض بعده مستوية عند آخر ارتفاع فيه.</translation>
    </message>
    <message>
      <location filename="../engine/terrain/caveats.py" />
      <source>The DEM has voids (no data) on {share}% of the paths. They are filled from the heights on either side.</source>
      <translation>في نموذج الارتفاعات فجوات (بلا بيانات) على {share}% من المسيرات. وتُملأ من الارتفاعات على جانبيها.</translation>
    </message>
    <message>
      <location filename="../engine/terrain/caveats.py" />
      <source>The DEM's pixels are {size} m wide, so it is too coarse to show all the terrain's effect. One of 90 m is enough.</source>
      <translation>عرض بكسلات نموذج الارتفاعات {size} m، فهو أخشن من أن يُظهر كل أثر التضاريس. ويكفي نموذج 90 m.</translation>
    </message>
    <message>
      <location filename="../engine/terrain/caveats.py" />
      <source>The terrain is steeper than 0.3 on {share}% of the paths, up to a slope of {slope}. The method is for gentle slopes: expect errors of 1 to 2 dB, and of 6 dB at single points.</source>
      <translation>يتجاوز ميل التضاريس 0.3 في {share}% من المسيرات، ويبلغ {slope}. الطريقة للمنحدرات اللطيفة: توقّع أخطاء من 1 إلى 2 dB، و6 dB في نقاط مفردة.</translation>
    </message>
    <message>
      <location filename="../engine/terrain/caveats.py" />
      <source>A mast stands on a slope of {slope}, which affects all its paths.</source>
      <translation>يقوم صارٍ على منحدر ميله {slope}، وهذا يؤثر في كل مسيراته.</translation>
    </message>
    <message>
      <location filename="../engine/terrain/caveats.py" />
      <source>In mountains below 500 kHz the field with terrain is 1 to 2 dB too high, and at 100 kHz it is little better than that without.</source>
      <translation>في الجبال دون 500 kHz يزيد المجال المحسوب بالتضاريس على الصحيح بمقدار 1 إلى 2 dB، وعند 100 kHz لا يكاد يفضل المحسوب دونها.</translation>
    </message>
    <message>
      <location filename="../engine/terrain/caveats.py" />
      <source>The terrain's effect is untested below 77.5 kHz and above 3 MHz.</source>
      <translation>لم يُختبر أثر التضاريس دون 77.5 kHz ولا فوق 3 MHz.</translation>
    </message>
    <message>
      <location filename="../engine/terrain/caveats.py" />
      <source>On the longest paths the terrain is averaged over steps {factor} times the usual length, which can add an error of 1 dB or more in mountains.</source>
      <translation>في أطول المسيرات يؤخذ متوسط التضاريس على خطوات طولها {factor} من أضعاف المعتاد، وقد يضيف ذلك خطأ 1 dB أو أكثر في الجبال.</translation>
    </message>
    <message>
      <location filename="../engine/terrain/caveats.py" />
      <source>The terrain is followed to 1500 km at most, and only until the wave is too weak for the method: here from {distance} km on. Beyond that its last effect is carried on.</source>
      <translation>تُتبع التضاريس حتى 1500 km على الأكثر، وإلى أن تصير الموجة أضعف مما تحتمله الطريقة: وهنا ابتداءً من {distance} km. وبعد ذلك يُستصحب آخر أثر لها.</translation>
    </message>
    <message>
      <location filename="../engine/terrain/effects.py" />
      <source>Terrain and phase are computed for vertical polarisation only. Leave out DEM, ASF and PHASE, or the stations whose POLARISATION is horizontal.</source>
      <translation>لا تُحسب التضاريس والطور إلا للاستقطاب الرأسي. استغنِ عن DEM وASF وPHASE، أو عن المحطات التي قيمة POLARISATION فيها أفقية.</translation>
    </message>
    <message>
      <location filename="../engine/terrain/mapper.py" />
      <source>Additional secondary factor</source>
      <translation>العامل الثانوي الإضافي</translation>
    </message>
    <message>
      <location filename="../engine/terrain/mapper.py" />
      <source>µs</source>
      <translation>µs</translation>
    </message>
  </context>
  <context>
    <name>QObject</name>
    <message>
      <source>%1 [optional]</source>
      <translation>%1 [اختياري]</translation>
    </message>
  </context>
</TS>
