# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: CAD Image Library Entry
extensible: true
ordered: true
parameters:
  - ImageLaterality
  - ImageView
  - ImageViewMod
rows:
  - row: "1"
    type: IMAGE
    requirement: M
    paragraph: para_69af93f0-3811-496e-86e5-db7da2624b38
    rows:
      - row: "2"
        relationship: HAS ACQ CONTEXT
        type: CODE
        concept: EV (111027, DCM, "Image Laterality")
        requirement: MC
        required_if: unknown
        sentence: 6536e3f80537
        values: $ImageLaterality
        paragraph: para_f68a581d-860f-46f2-aa9e-23d1a27c567d
      - row: "3"
        relationship: HAS ACQ CONTEXT
        type: CODE
        concept: EV (111031, DCM, "Image View")
        requirement: MC
        required_if: unknown
        sentence: d5e741d9ab09
        values: $ImageView
        paragraph: para_27e11919-8794-4a99-9b19-9d8137d32f4e
        rows:
          - row: "4"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (111032, DCM, "Image View Modifier")
            vm: 1-n
            requirement: MC
            required_if: unknown
            sentence: b08e3a1341f8
            values: $ImageViewMod
            paragraph: para_5af1ecc8-062d-42c3-ac4a-a972371d95d2
      - row: "5"
        relationship: HAS ACQ CONTEXT
        type: TEXT
        concept: EV (111044, DCM, "Patient Orientation Row")
        requirement: MC
        required_if: unknown
        sentence: f7ccd5f47285
        paragraph: para_00713e92-b72f-4bcf-a2fd-cfcf54c1cce7
      - row: "6"
        relationship: HAS ACQ CONTEXT
        type: TEXT
        concept: EV (111043, DCM, "Patient Orientation Column")
        requirement: MC
        required_if: unknown
        sentence: f7ccd5f47285
        paragraph: para_2c8942ae-9f36-4746-b519-96ad95cbed0b
      - row: "7"
        relationship: HAS ACQ CONTEXT
        type: DATE
        concept: EV (111060, DCM, "Study Date")
        requirement: MC
        required_if: unknown
        sentence: 008204eff1ea
        paragraph: para_f01cdd42-7182-4077-9e9b-115abb61c7dc
      - row: "8"
        relationship: HAS ACQ CONTEXT
        type: TIME
        concept: EV (111061, DCM, "Study Time")
        requirement: MC
        required_if: unknown
        sentence: 6695d5702d6b
        paragraph: para_37f1c070-7c05-4796-9c9e-1514dc23774d
      - row: "9"
        relationship: HAS ACQ CONTEXT
        type: DATE
        concept: EV (111018, DCM, "Content Date")
        requirement: MC
        required_if: unknown
        sentence: 72824b85dc74
        paragraph: para_b4c1b4c9-1a02-4b84-984d-8fc0fede8c2d
      - row: "10"
        relationship: HAS ACQ CONTEXT
        type: TIME
        concept: EV (111019, DCM, "Content Time")
        requirement: MC
        required_if: unknown
        sentence: b692958a6281
        paragraph: para_f7b650c3-8e2f-4f30-9639-24e6d1d06088
      - row: "11"
        relationship: HAS ACQ CONTEXT
        type: NUM
        concept: EV (111026, DCM, "Horizontal Pixel Spacing")
        requirement: MC
        required_if: unknown
        sentence: 6de5133a1973
        units:
          - EV (um, UCUM, "micrometer")
          - EV (mm, UCUM, "millimeter")
        paragraph: para_61b0c774-07be-4bef-afed-bae13f57a21e
      - row: "12"
        relationship: HAS ACQ CONTEXT
        type: NUM
        concept: EV (111066, DCM, "Vertical Pixel Spacing")
        requirement: MC
        required_if: unknown
        sentence: 6de5133a1973
        units:
          - EV (um, UCUM, "micrometer")
          - EV (mm, UCUM, "millimeter")
        paragraph: para_c30ad523-9a46-4ace-a501-9401d9cc47f1
      - row: "13"
        relationship: HAS ACQ CONTEXT
        type: NUM
        concept: EV (112011, DCM, "Positioner Primary Angle")
        requirement: UC
        forbidden_if: unknown
        sentence: bd69c24a52bf
        units: EV (deg, UCUM, "deg")
        paragraph: para_a06b9311-9f37-4a0d-b7c9-bf778ba86f74
      - row: "14"
        relationship: HAS ACQ CONTEXT
        type: NUM
        concept: EV (112012, DCM, "Positioner Secondary Angle")
        requirement: UC
        forbidden_if: unknown
        sentence: 2bd1b904e7c3
        units: EV (deg, UCUM, "deg")
        paragraph: para_b9fa2244-3396-4285-9552-04dd23ad9f27
      - row: "15"
        relationship: HAS ACQ CONTEXT
        type: NUM
        concept: EV (112226, DCM, "Spacing between slices")
        requirement: UC
        sentence: a733bc53527a
        origin: reading
        units: EV (mm, UCUM, "millimeter")
        paragraph: para_70d43014-b899-4a7a-8f9f-c337d8b352c0
      - row: "16"
        relationship: HAS ACQ CONTEXT
        type: NUM
        concept: EV (112225, DCM, "Slice Thickness")
        requirement: UC
        forbidden_if: unknown
        sentence: c83025197fa5
        origin: reading
        units: EV (mm, UCUM, "millimeter")
        paragraph: para_9358fd4f-b27d-4a21-9f00-b2bb2f63df86
      - row: "17"
        relationship: HAS ACQ CONTEXT
        type: UIDREF
        concept: EV (112227, DCM, "Frame of Reference UID")
        requirement: UC
        forbidden_if: unknown
        sentence: 03fb7584f5cf
        origin: reading
        paragraph: para_f6b0f73c-da63-4579-8bcf-b616aed77e1b
      - row: "18"
        relationship: HAS ACQ CONTEXT
        type: NUM
        concept: EV (110901, DCM, "Image Position (Patient) X")
        requirement: UC
        forbidden_if: unknown
        sentence: d17cd86e9110
        origin: reading
        units: EV (mm, UCUM, "millimeter")
        paragraph: para_84f8c8e3-a57b-4d08-bba8-7f98ee546876
      - row: "19"
        relationship: HAS ACQ CONTEXT
        type: NUM
        concept: EV (110902, DCM, "Image Position (Patient) Y")
        requirement: MC
        required_if: present(row("18"))
        sentence: 62d7fdf5728b
        origin: reading
        units: EV (mm, UCUM, "millimeter")
        paragraph: para_fc93c820-23ec-4abb-be27-d54dc7f4bc37
      - row: "20"
        relationship: HAS ACQ CONTEXT
        type: NUM
        concept: EV (110903, DCM, "Image Position (Patient) Z")
        requirement: MC
        required_if: present(row("18"))
        sentence: 62d7fdf5728b
        origin: reading
        units: EV (mm, UCUM, "millimeter")
        paragraph: para_7ba34537-3cd0-4772-bc8c-d8ebcc798073
      - row: "21"
        relationship: HAS ACQ CONTEXT
        type: NUM
        concept: EV (110904, DCM, "Image Orientation (Patient) Row X")
        requirement: UC
        forbidden_if: unknown
        sentence: 122e306b0dc7
        origin: reading
        units: EV ({-1:1}, UCUM, "{-1:1}")
        paragraph: para_37eb7675-8280-4c9d-8247-623d205de18f
      - row: "22"
        relationship: HAS ACQ CONTEXT
        type: NUM
        concept: EV (110905, DCM, "Image Orientation (Patient) Row Y")
        requirement: MC
        required_if: present(row("21"))
        sentence: fc5d3df32be4
        origin: reading
        units: EV ({-1:1}, UCUM, "{-1:1}")
        paragraph: para_3ceab346-1cb6-4a3f-8026-321b31aee7ce
      - row: "23"
        relationship: HAS ACQ CONTEXT
        type: NUM
        concept: EV (110906, DCM, "Image Orientation (Patient) Row Z")
        requirement: MC
        required_if: present(row("21"))
        sentence: d179cc3e6add
        origin: reading
        units: EV ({-1:1}, UCUM, "{-1:1}")
        paragraph: para_7e82cdf4-9087-4e06-acb7-4e214d111f2c
      - row: "24"
        relationship: HAS ACQ CONTEXT
        type: NUM
        concept: EV (110907, DCM, "Image Orientation (Patient) Column X")
        requirement: MC
        required_if: present(row("21"))
        sentence: d826eb565548
        origin: reading
        units: EV ({-1:1}, UCUM, "{-1:1}")
        paragraph: para_9a04bac7-0d6e-4955-9239-19b5ac63a546
      - row: "25"
        relationship: HAS ACQ CONTEXT
        type: NUM
        concept: EV (110908, DCM, "Image Orientation (Patient) Column Y")
        requirement: MC
        required_if: present(row("21"))
        sentence: a9b934b17941
        origin: reading
        units: EV ({-1:1}, UCUM, "{-1:1}")
        paragraph: para_602b87da-a87f-4ed2-b4d3-8a087e59b5f9
      - row: "26"
        relationship: HAS ACQ CONTEXT
        type: NUM
        concept: EV (110909, DCM, "Image Orientation (Patient) Column Z")
        requirement: MC
        required_if: present(row("21"))
        sentence: e0a3e241abb1
        origin: reading
        units: EV ({-1:1}, UCUM, "{-1:1}")
        paragraph: para_a9a4abf1-529f-4e50-9269-c84a3b9731a4
      - row: "27"
        relationship: HAS ACQ CONTEXT
        type: NUM
        concept: EV (110910, DCM, "Pixel Data Rows")
        requirement: UC
        forbidden_if: unknown
        sentence: d3a352617348
        origin: reading
        units: EV ({pixels}, UCUM, "pixels")
        paragraph: para_da5d7ebc-6b3c-4620-becf-649f8053e0b5
      - row: "28"
        relationship: HAS ACQ CONTEXT
        type: NUM
        concept: EV (110911, DCM, "Pixel Data Columns")
        requirement: MC
        required_if: present(row("27"))
        sentence: b8581917ca4a
        origin: reading
        units: EV ({pixels}, UCUM, "pixels")
        paragraph: para_62c66052-5125-4a2c-ab08-602150fb026c
