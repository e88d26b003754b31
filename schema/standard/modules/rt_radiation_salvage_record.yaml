# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Radiation Salvage Record
table: C.36.23-1
section: C.36.23
attributes:
  - include: radiation_generation_mode
    paragraph: para_11d54bb1-0a61-401b-8ef6-133bcdc494e4
  - keyword: StartingMetersetValueKnownFlag
    type: 1
    enumerated:
      - "NO"
      - "YES"
    paragraph: para_d206f62b-6450-42e0-b848-1f3778a11f0d
  - wildcard: any
  - keyword: NumberOfRTControlPoints
    type: 1
    checks:
      - require: this >= 2
        sentence: 2bea7fc05f14
    paragraph: para_09e4cc09-a8c0-46eb-814e-8518f02249a4
  - keyword: RTRadiationSalvageRecordControlPointSequence
    type: 1
    checks:
      - require: count(this) == NumberOfRTControlPoints
        sentence: 7d5614b11ad5
    paragraph: para_e862c501-2273-41df-87da-ec7d3f5ac797
    attributes:
      - include: rt_control_point_general
        paragraph: para_77dbdb74-9a9d-4ec4-a7bc-1c39215a2444
      - keyword: ReferencedRadiationGenerationModeIndex
        type: 1C
        required_if: present(NumberOfRadiationGenerationModes) and (RTControlPointIndex == 1 or fact(control_point_value_changes))
        sentence: 0642a48da0d7
        origin: reading
        paragraph: para_b6b7fc8c-4ecc-4afd-8ac9-edddc59276b7
      - wildcard: any
