# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ultrasound Transducer Geometry
extensible: true
group_version: "20230626"
uid: 1.2.840.10008.6.1.808
codes:
  - (125251, DCM, "Non-imaging Doppler ultrasound transducer geometry")
  - (125252, DCM, "Linear ultrasound transducer geometry")
  - (125253, DCM, "Curved linear ultrasound transducer geometry")
  - (125254, DCM, "Sector ultrasound transducer geometry")
  - (125255, DCM, "Radial ultrasound transducer geometry")
  - (125256, DCM, "Ring ultrasound transducer geometry")
  - (130808, DCM, "Planar matrix ultrasound transducer geometry")
  - (130809, DCM, "Hemispherical ultrasound transducer geometry")
