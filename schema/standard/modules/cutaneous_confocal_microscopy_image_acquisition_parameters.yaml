# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Cutaneous Confocal Microscopy Image Acquisition Parameters
table: C.8.35.3-1
section: C.8.35.3
attributes:
  - keyword: OpticalMagnificationFactor
    type: 2
    paragraph: para_30d410bd-9e41-49f0-a5f7-4ac33b59c150
  - keyword: ImageAcquisitionDepth
    type: 2
    paragraph: para_55c38227-41cf-4bc7-8a9b-247dc500670e
  - keyword: FieldOfViewShape
    type: 2
    defined:
      - RECTANGLE
    paragraph: para_99831150-c6f4-40fa-b519-8edffe9038e8
  - keyword: FieldOfViewDimensions
    type: 2
    paragraph: para_092558e2-93c8-44d0-a5e8-6b0928fd225a
  - keyword: TrackingID
    type: 1C
    required_if: present(TrackingUID)
    sentence: 4a0dc92cd834
    paragraph: para_58afefbb-49a4-44d4-a56b-3b6665a7fc86
  - keyword: TrackingUID
    type: 1C
    required_if: present(TrackingID)
    sentence: ab84102fe531
    paragraph: para_6b35655d-4fcf-40b0-afac-36e590c28e62
