# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Frame Extraction
table: C.12-9
section: C.12.3
attributes:
  - keyword: FrameExtractionSequence
    type: 1
    items: 1-n
    paragraph: para_a591b334-9015-4afb-8540-f0e9932a8011
    attributes:
      - keyword: MultiFrameSourceSOPInstanceUID
        type: 1
        paragraph: para_1da22214-c7b3-4b27-b6a6-10586026ed14
      - keyword: SimpleFrameList
        type: 1C
        required_if: absent(CalculatedFrameList) and absent(TimeRange)
        otherwise: allowed
        sentence: d031d00ba8ec
        origin: reading
        paragraph: para_eedea3d9-4c73-43a0-990d-cb915f1c7050
      - keyword: CalculatedFrameList
        type: 1C
        required_if: absent(SimpleFrameList) and absent(TimeRange) and fact(frames_chosen_by_steps)
        sentence: 65a282e3c2f2
        origin: reading
        paragraph: para_093bfdef-c552-4f23-9990-fdd6f51f4481
      - keyword: TimeRange
        type: 1C
        required_if: absent(SimpleFrameList) and absent(CalculatedFrameList) and fact(frames_chosen_by_time)
        sentence: 990b4a8954ca
        origin: reading
        paragraph: para_ad79b93f-5216-4887-9d13-48de056cef0b
