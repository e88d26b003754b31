# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Heart Rhythm
extensible: true
group_version: "20051103"
uid: 1.2.840.10008.6.1.279
codes:
  - (64730000, SCT, "normal sinus rhythm")
  - (17366009, SCT, "atrial arrhythmia")
  - (44103008, SCT, "ventricular arrhythmia")
