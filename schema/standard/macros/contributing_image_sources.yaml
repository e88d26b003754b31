# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Contributing Image Sources
table: 10-14
section: "10.11"
attributes:
  - keyword: Rows
    type: 1
    paragraph: para_1b59a15b-573b-4efd-9600-fd064a93fbb7
  - keyword: Columns
    type: 1
    paragraph: para_2c8a175b-8f5b-4ca6-ae1a-2fdd46d94eda
  - keyword: BitsStored
    type: 1
    paragraph: para_06c1ef4f-2dd2-4768-97d3-f6dcf2264c88
  - keyword: LossyImageCompression
    type: 1C
    required_if: fact(lossy_history_known)
    sentence: 0a1fbc0ac7ba
    enumerated:
      - "00"
      - "01"
    paragraph: para_fd0b1847-f47f-422c-bf1f-ea15733b6dc4
  - keyword: LossyImageCompressionRatio
    type: 1C
    required_if: LossyImageCompression == "01"
    sentence: c769c4dc3f61
    paragraph: para_43dd75bb-3e1a-4d95-a32e-50ea08fd5682
  - keyword: LossyImageCompressionMethod
    type: 1C
    required_if: LossyImageCompression == "01"
    sentence: c769c4dc3f61
    defined:
      - ISO_10918_1
      - ISO_14495_1
      - ISO_15444_1
      - ISO_15444_15
      - ISO_13818_2
      - ISO_14496_10
      - ISO_23008_2
    paragraph: para_a687a4f9-958b-48bd-85e9-93defd8defc6
