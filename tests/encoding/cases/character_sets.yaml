# Character sets and code extension (PS3.5 6.1, 6.2.1.2).
cases:
  - of:
      PS3.5/6.1.1: [f5bde98bfd7d]
      PS3.5/6.1.2.5.1: [3f86c4002e48]
      PS3.5/6.1.2.5.2: [5c5df9e4050f]
    finds: value-format
    vr: LT
    charset: ISO_IR 100
    keeps: "a\xe9"
    breaks: ["a\x85", "a\x8e", "a\x8f"]

  - of: {PS3.5/6.1.2.5.2: [7e2156d9e63f], PS3.5/6.1.3: [4a4fce0240c2]}
    finds: value-format
    vr: LT
    keeps: "a\t\f\r\n"
    breaks: ["a\x0e", "a\x0f", "a\x07", "a\x0b"]

  - of: {PS3.5/6.1.2.3: [f56a2c2190d7]}
    finds: value-format
    vr: LO
    keeps: a~
    breaks: "a\x7f"

  - of:
      PS3.5/6.1.2.1: [51c5a5d40467]
      PS3.5/6.1.2.2: [accd88b7f9fb]
      PS3.5/6.2.1.2: [185693740dc3]
    finds: character-set
    vr: PN
    keeps: Gunther
    breaks: "G\xfcnther"

  - of: {PS3.5/6.1.2.3: [b827ea8a9b85]}
    finds: character-set
    vr: LO
    charset: ISO_IR 127
    keeps: "\xc7"
    breaks: "\xa1"

  - of:
      PS3.5/6.1.2.3: [b7225802c256]
      PS3.5/6.1.2.4: [ae8b1dbe901b]
      PS3.5/6.1.2.5.2: [8e8c89c7cdaa]
      PS3.5/6.1.2.5.1: [7535c4b428eb]
      PS3.5/6.1.1: [204d61a8a6dc]
    finds: character-set
    vr: LO
    charset: \ISO 2022 IR 149
    keeps: "\e$)C\xb1\xe8"
    breaks: ["\e$B;3\e(B", "\e$*C\xb1\xe8", "\e!@a", "\e~a"]

  - of: {PS3.5/6.2.1.2: [aa60c4b64fe7]}
    finds: character-set
    vr: PN
    charset: \ISO 2022 IR 149
    keeps: "a==\e$)C\xb1\xe8"
    breaks: "a==\e$B;3\e(B"

  - of:
      PS3.5/6.1.2.3: [11f21181e466]
      PS3.5/6.1.2.5.4: [15dc6e24b608]
      PS3.5/6.1.3: [7bf856e9f239]
    finds: character-set
    vr: LO
    charset: ISO_IR 100
    keeps: "\xe9"
    breaks: ["\e-A\xe9", "\e[1m"]

  - of: {PS3.5/6.1.2.3: [11f21181e466], PS3.5/6.1.2.5.4: [15dc6e24b608]}
    finds: code-extension
    vr: LO
    charset: ISO 2022 IR 100
    keeps: "\xe9"
    breaks: "\e-A\xe9"

  - of: {PS3.5/6.1.2.5.4: [15dc6e24b608], PS3.5/6.1.3: [7bf856e9f239]}
    finds: value-format
    vr: LO
    charset: ISO_IR 192
    keeps: "\xc3\xa9"
    breaks: "\e(Ba"

  - of: {PS3.5/6.1.2.3: [b7225802c256]}
    finds: character-set-terms
    vr: CS
    keyword: SpecificCharacterSet
    keeps: [ISO 2022 IR 100\ISO 2022 IR 144, \ISO 2022 IR 87, \]
    breaks:
      - ISO_IR 192\GBK
      - ISO_IR 100\ISO 2022 IR 100
      - \ISO 2022 IR 87\ISO 2022 IR 87
      - ISO 2022 IR 100\
      - \\ISO 2022 IR 87

  - of: {PS3.5/6.1.2.3: [b7225802c256]}
    finds: code-extension
    vr: CS
    keyword: SpecificCharacterSet
    keeps: ISO 2022 IR 6\ISO 2022 IR 87
    breaks: \ISO 2022 IR 87\ISO 2022 IR 6

  - of: {PS3.5/6.1.2.5.3: [8c25a8d5d80f, 80b754fd947d, fa36ae559cc2, bc5db7a57a1a]}
    finds: character-set
    vr: LT
    charset: \ISO 2022 IR 149
    keeps:
      - "\e$)C\xb1\xe8\r\n\e$)C\xb1\xe8"
      - "\e$)C\xb1\xe8\f\e$)C\xb1\xe8"
      - "\e$)Ca\xb1\xe8\r\nb"
      - "\e$)C\xb1\xe8\\^=\xb1\xe8"
    breaks:
      - "\xb1\xe8"
      - "\e$)C\xb1\xe8\r\n\xb1\xe8"
      - "\e$)C\xb1\xe8\f\xb1\xe8"
      - "\e$)C\r\n\xb1\xe8"
      - "\e$)C\xb1\xe8\r\n\t\xb1\xe8"
      - "\e$)C\xb1\xe8\r\n\e(B\xb1\xe8"

  - of: {PS3.5/6.1.2.5.3: [502c8a0a2470]}
    finds: character-set
    vr: LO
    charset: \ISO 2022 IR 149
    keeps: ["\e$)C\xb1\xe8\\\e$)C\xb1\xe8", "\e$)C\xb1\xe8^= \xb1\xe8"]
    breaks: "\e$)C\xb1\xe8\\\xb1\xe8"

  - of: {PS3.5/6.1.2.5.3: [edf9be514be3]}
    finds: character-set
    vr: PN
    charset: \ISO 2022 IR 149
    keeps: ["=\e$)C\xb1\xe8^\e$)C\xb1\xe8=\e$)C\xb1\xe8", "=\e$)C\xb1\xe8 \xb1\xe8"]
    breaks: ["=\e$)C\xb1\xe8^\xb1\xe8", "=\e$)C\xb1\xe8=\xb1\xe8"]

  - of: {PS3.5/6.1.2.5.3: [a828f34696a4, 8ff9f23dc284, 095c79d40ffe, 8c361e1d0f8e]}
    finds: character-set
    vr: LT
    charset: ISO 2022 IR 100\ISO 2022 IR 144
    keeps: ["\e-L\xbb\e-A\r\n\xe9", "\e-L\xbb\e-A\f", "\e-L\xbb\e-A\t\e-L\xbb\e-A"]
    breaks: ["\e-L\xbb\r\n\e-A", "\e-L\xbb\f\e-A", "\e-L\xbb\t\e-A"]

  - of: {PS3.5/6.1.2.5.3: [8ff9f23dc284, 095c79d40ffe, 8c361e1d0f8e]}
    finds: character-set
    vr: LT
    charset: \ISO 2022 IR 87
    keeps: "\e$B;3\e(B\r\n\e$B;3\e(B"
    breaks: ["\e$B;3\r\n\e(B", "\e$B;3\f\e(B", "\e$B;3\t\e(B"]

  - of: {PS3.5/6.1.2.5.3: [8c361e1d0f8e]}
    finds: code-extension
    vr: LT
    charset: \ISO 2022 IR 149
    keeps: "\e$)C\xb1\xe8\t\e$)C\xb1\xe8"
    breaks: "\e$)C\xb1\xe8\t\xb1\xe8"

  - of: {PS3.5/6.1.2.5.3: [57ec2eec6c49]}
    finds: character-set
    vr: LO
    charset: ISO 2022 IR 100\ISO 2022 IR 144
    keeps: ["\e-L\xbb\e-A\\\xe9", "\e-L\xbb^\e-A"]
    breaks: ["\e-L\xbb", "\e-L\xbb\\\e-A"]

  - of: {PS3.5/6.1.2.5.3: [12472340981a], PS3.5/6.2.1.2: [7e9b4a40ac66]}
    finds: character-set
    vr: PN
    charset: ISO 2022 IR 100\ISO 2022 IR 144
    keeps: "=\e-L\xbb\e-A^\e-L\xbb\e-A"
    breaks: ["=\e-L\xbb^\e-L\xbb\e-A", "=\e-L\xbb=\e-A", "=\e-L\xbb"]

  - of: {PS3.5/6.1.2.5.3: [12472340981a], PS3.5/6.2.1.2: [7e9b4a40ac66]}
    finds: code-extension
    vr: PN
    charset: ISO 2022 IR 13\ISO 2022 IR 87
    keeps: "\xd4=\e$B;3\e(J^\e$B;3\e(J"
    breaks: "\xd4=\e$B;3\e(B^a"

  - of: {PS3.5/6.2.1.2: [6151a5694cc3, 8ad19dedfbc0]}
    finds: character-set
    vr: PN
    charset: \ISO 2022 IR 87
    keeps: ["=\e$B;3\e(B^a", "=\e$B$^$=$\\\e(B"]
    breaks: ["=\e$B;3", "=\e$B;3^\e(B"]

  - of: {PS3.5/6.2: [cecda1b21d4e]}
    finds: value-length
    vr: SH
    charset: \ISO 2022 IR 149
    keeps: "{\e$)C\xb1\xe8*16}"
    breaks: "{\e$)C\xb1\xe8*17}"

  - of: {PS3.5/6.2.1.2: [5f19e754a738, b2bc958bc439]}
    finds: alphabetic-name
    vr: PN
    charset: ISO 2022 IR 100\ISO 2022 IR 144
    keeps: ["\xe9=\e-L\xbb\e-A", "a\\b=\e-L\xbb\e-A"]
    breaks: ["\e-L\xbb\e-A", "a=b\\\e-L\xbb\e-A"]

  - of: {PS3.5/6.2.1.2: [a4f0efcc93ba, ae711a3fcccd]}
    finds: alphabetic-name
    vr: PN
    charset: ISO_IR 192
    keeps: ["\xd0\x96", "\xe3\x83\xa4", "=\xe5\xb1\xb1"]
    breaks: ["\xe5\xb1\xb1", "\xef\xbe\x94", "\xe3\x82\x9d", "O\xe2\x80\x99B"]

  - of: {PS3.5/6.2.1.2: [933bd213246b]}
    finds: value-length
    vr: PN
    charset: ISO_IR 192
    keeps: "{e\xcc\x81*32}"
    breaks: "{e\xcc\x81*33}"

  - of: {PS3.5/6.1.3: [188183ad445c]}
    finds: line-end
    vr: UT
    keeps: ["a\r\nb", "\r\n\r\n"]
    breaks: ["a\nb", "a\rb", "a\n\rb", "a\r\r\n"]
