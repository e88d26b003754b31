# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: General Ultrasound Report Document Title
extensible: true
group_version: "20220628"
uid: 1.2.840.10008.6.1.1447
codes:
  - (25061-3, LN, "Ultrasound Report")
  - (39453-6, LN, "US Tendon Report")
  - (24601-7, LN, "US Breast Report")
  - (38036-0, LN, "US Kidney Report")
  - (28614-6, LN, "US Liver Report")
  - (24884-9, LN, "US Prostate (transrectal) Report")
  - (24859-1, LN, "US Pancreas Report")
  - (24990-4, LN, "US Spleen Report")
  - (24907-8, LN, "US Shoulder Report")
  - (25002-7, LN, "US Scrotum and Testicle Report")
  - (25010-0, LN, "US Thyroid Report")
