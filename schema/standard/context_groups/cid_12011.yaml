# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ultrasound Pelvis and Uterus Measurement
extensible: true
group_version: "20030130"
uid: 1.2.840.10008.6.1.559
codes:
  - (11961-0, LN, "Cervix Length")
  - (12145-9, LN, "Endometrium Thickness")
