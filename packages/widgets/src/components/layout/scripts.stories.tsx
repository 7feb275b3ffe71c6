import { Column, type FallbackFont, Label, type Meta, type StoryObj, useLocale } from '@blitkit/widgets';
import type { ReactNode } from 'react';

// The samples are model-translated.
const ARABIC: FallbackFont = {
  regular: new URL('@fontsource/noto-sans-arabic/files/noto-sans-arabic-arabic-500-normal.woff2', import.meta.url),
  bold: new URL('@fontsource/noto-sans-arabic/files/noto-sans-arabic-arabic-600-normal.woff2', import.meta.url),
};
const HEBREW: FallbackFont = {
  regular: new URL('@fontsource/noto-sans-hebrew/files/noto-sans-hebrew-hebrew-500-normal.woff2', import.meta.url),
  bold: new URL('@fontsource/noto-sans-hebrew/files/noto-sans-hebrew-hebrew-600-normal.woff2', import.meta.url),
};
const THAI: FallbackFont = {
  regular: new URL('@fontsource/noto-sans-thai/files/noto-sans-thai-thai-500-normal.woff2', import.meta.url),
  bold: new URL('@fontsource/noto-sans-thai/files/noto-sans-thai-thai-600-normal.woff2', import.meta.url),
};
const DEVANAGARI: FallbackFont = {
  regular: new URL(
    '@fontsource/noto-sans-devanagari/files/noto-sans-devanagari-devanagari-500-normal.woff2',
    import.meta.url,
  ),
  bold: new URL(
    '@fontsource/noto-sans-devanagari/files/noto-sans-devanagari-devanagari-600-normal.woff2',
    import.meta.url,
  ),
};
const CHINESE: FallbackFont = {
  regular: new URL('@fontsource/noto-sans-sc/files/noto-sans-sc-chinese-simplified-500-normal.woff2', import.meta.url),
  bold: new URL('@fontsource/noto-sans-sc/files/noto-sans-sc-chinese-simplified-600-normal.woff2', import.meta.url),
};
const JAPANESE: FallbackFont = {
  regular: new URL('@fontsource/noto-sans-jp/files/noto-sans-jp-japanese-500-normal.woff2', import.meta.url),
  bold: new URL('@fontsource/noto-sans-jp/files/noto-sans-jp-japanese-600-normal.woff2', import.meta.url),
};

interface SampleProps {
  title: string;
  text: string;
  width: number;
}

const SAMPLE_TIME = Date.UTC(2026, 2, 14, 9, 30);

function Sample({ title, text, width }: SampleProps): ReactNode {
  const { formatDateTime } = useLocale();
  return (
    <Column gap={6} width={width}>
      <Label font="title">{title}</Label>
      <Label>{text}</Label>
      <Label font="small" color="textMuted">
        {formatDateTime(SAMPLE_TIME, { dateStyle: 'long', timeStyle: 'short' })}
      </Label>
    </Column>
  );
}

const meta: Meta<typeof Sample> = {
  title: 'Display/Scripts',
  component: Sample,
  args: { width: 220 },
  argTypes: { width: { control: { type: 'range', min: 0, max: 400 } } },
};
export default meta;

type Story = StoryObj<typeof Sample>;

function inLanguage(tag: string, ...fallbackFonts: FallbackFont[]): Story['parameters'] {
  return { options: { locale: { tag, timeZone: 'UTC' }, fallbackFonts } };
}

export const Arabic: Story = {
  args: { title: 'ضغط المضخّة', text: 'أغلق صمام الدخول قبل فتح غلاف المرشح. الضغط الآن -4.5 bar (الحد الأعلى 6 bar).' },
  parameters: inLanguage('ar', ARABIC),
};

export const Persian: Story = {
  args: { title: 'دمای کوره', text: 'دمای کوره ۲۳۰ درجه است؛ پیش از خنک‌شدن نمی‌توان در را باز کرد. فشار -4.5 bar است.' },
  parameters: inLanguage('fa', ARABIC),
};

export const Hebrew: Story = {
  args: { title: 'לַחַץ הַמַּשְׁאֵבָה', text: 'יש לסגור את שסתום הכניסה לפני פתיחת המסנן. הלחץ כעת -4.5 bar (עד 21 °C).' },
  parameters: inLanguage('he', HEBREW),
};

export const Thai: Story = {
  args: { title: 'แรงดันปั๊มน้ำ', text: 'ปิดวาล์วน้ำเข้าก่อนเปิดฝาครอบตัวกรอง อุณหภูมิที่ตั้งไว้คือ 21 °C' },
  parameters: inLanguage('th', THAI),
};

export const Devanagari: Story = {
  args: { title: 'पंप की स्थिति', text: 'फ़िल्टर खोलने से पहले इनलेट वाल्व बंद करें। द्रव की पूर्ण क्षमता 40 m³ है।' },
  parameters: inLanguage('hi', DEVANAGARI),
};

export const Vietnamese: Story = {
  args: { title: 'Áp suất máy bơm', text: 'Đóng van đầu vào trước khi mở vỏ bộ lọc. Nhiệt độ hiện tại là 21 °C.' },
  parameters: inLanguage('vi'),
};

export const Chinese: Story = {
  args: { title: '水泵压力', text: '打开过滤器外壳之前，请先关闭进水阀（1 号）。当前温度为 21\u00a0℃。' },
  parameters: inLanguage('zh', CHINESE),
};

export const Japanese: Story = {
  args: {
    title: 'ポンプの圧力',
    text: 'フィルターを開ける前に、入口バルブ「V1」を閉じてください。現在の温度は 21 ℃です。',
  },
  parameters: inLanguage('ja', JAPANESE),
};
