# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ultrasound Transducer Application
extensible: true
group_version: "20240324"
uid: 1.2.840.10008.6.1.810
codes:
  - (125261, DCM, "External Transducer")
  - (125262, DCM, "Transesophageal Transducer")
  - (125263, DCM, "Endovaginal Transducer")
  - (125264, DCM, "Endorectal Transducer")
  - (125265, DCM, "Intravascular Transducer")
  - (125266, DCM, "Endocavitary Transducer")
  - (125267, DCM, "Intraoperative Transducer")
