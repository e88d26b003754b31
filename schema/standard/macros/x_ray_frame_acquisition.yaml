# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: X-Ray Frame Acquisition
table: C.8.19.6-8
section: C.8.19.6.8
attributes:
  - keyword: FrameAcquisitionSequence
    type: 1
    items: 1
    attributes:
      - keyword: KVP
        type: 1
      - keyword: XRayTubeCurrentInmA
        type: 1
