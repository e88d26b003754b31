# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Prostate Anatomy
extensible: true
group_version: "20210120"
uid: 1.2.840.10008.6.1.1138
includes:
  - "6304"
  - "6302"
  - "6303"
codes:
  - (41216001, SCT, "Prostate")
  - (64739004, SCT, "Seminal Vesicle")
  - (279706003, SCT, "Peripheral zone of the prostate")
  - (399384005, SCT, "Transition zone of the prostate")
  - (717025007, SCT, "Anterior fibromuscular stroma of prostate")
  - (71553001, SCT, "Prostatic Urethra")
