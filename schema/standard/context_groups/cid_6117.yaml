# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Vascular Anatomy
extensible: true
group_version: "20200309"
uid: 1.2.840.10008.6.1.437
includes:
  - "3015"
codes:
  - (57034009, SCT, "Aortic arch")
  - (88593004, SCT, "Aortic isthmus")
  - (112102, DCM, "Aortic knob")
  - (112103, DCM, "Arch of the Azygos vein")
  - (54247002, SCT, "Ascending aorta")
  - (67937003, SCT, "Axillary Artery")
  - (68705008, SCT, "Axillary vein")
  - (72107004, SCT, "Azygos vein")
  - (17137000, SCT, "Brachial artery")
  - (12691009, SCT, "Brachiocephalic trunk")
  - (8887007, SCT, "Brachiocephalic vein")
  - (64468002, SCT, "Bronchial artery")
  - (32062004, SCT, "Common carotid artery")
  - (3159004, SCT, "Costocervical trunk")
  - (281130003, SCT, "Descending aorta")
  - (91732003, SCT, "Dorsal scapular artery")
  - (206034008, SCT, "Esophageal artery")
  - (71585003, SCT, "External jugular vein")
  - (29660000, SCT, "Inferior phrenic artery")
  - (64131007, SCT, "Inferior vena cava")
  - (281134007, SCT, "Intercostal artery")
  - (12123001, SCT, "Internal jugular vein")
  - (69327007, SCT, "Internal thoracic artery")
  - (3924000, SCT, "Pericardiophrenic Artery")
  - (81040000, SCT, "Pulmonary artery")
  - (45341000, SCT, "Pulmonary trunk")
  - (122972007, SCT, "Pulmonary vein")
  - (36765005, SCT, "Subclavian artery")
  - (9454009, SCT, "Subclavian vein")
  - (38991005, SCT, "Superior phrenic artery")
  - (48345005, SCT, "Superior vena cava")
  - (6538005, SCT, "Thyrocervical trunk")
  - (85234005, SCT, "Vertebral artery")
