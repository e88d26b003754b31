# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: X-Ray Frame Detector Parameters
table: C.8.19.6-5
section: C.8.19.6.5
attributes:
  - keyword: FrameDetectorParametersSequence
    type: 1
    items: 1
    paragraph: para_d8ed5092-ba47-43d1-8b71-ba0b184a24f5
    attributes:
      - keyword: DetectorActiveTime
        type: 3
        paragraph: para_9c5e20f1-3bfb-4789-9b64-c305264ec68c
      - keyword: DetectorActivationOffsetFromExposure
        type: 3
        paragraph: para_d60a8f7f-8bf9-42e6-abad-962392117b9d
