# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: X-Ray Frame Acquisition
table: C.8.19.6-8
section: C.8.19.6.8
attributes:
  - keyword: FrameAcquisitionSequence
    type: 1
    items: 1
    paragraph: para_9f4b1e92-063b-4bee-a60b-361a002b9382
    attributes:
      - keyword: KVP
        type: 1
        paragraph: para_8e36cbbd-130b-4bd2-8318-bd005eccf53e
      - keyword: XRayTubeCurrentInmA
        type: 1
        paragraph: para_e103e58e-f771-45b0-ad35-b96eee080d7a
