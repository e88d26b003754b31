# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Echocardiography Vena Cava Measurement
extensible: true
group_version: "20030918"
uid: 1.2.840.10008.6.1.607
includes:
  - "12220"
codes:
  - (18006-7, LN, "Inferior Vena Cava Diameter")
  - (18050-5, LN, "Inferior Vena Cava % Collapse")
