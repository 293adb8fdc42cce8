import { describe, expect, it } from 'vitest';
import { detectLanguage } from '../../src/annotate/language.js';

const english = 'The committee said that it would publish the report after the election. ';
const french = 'Le gouvernement a annoncé mardi une nouvelle réforme des retraites. ';

describe('detectLanguage', () => {
  it.each([english, english.toUpperCase(), english.repeat(500)])(
    'is sure of English prose',
    (text) => {
      expect(detectLanguage(text)).toEqual({ language: 'eng', reliable: true });
    },
  );

  it.each([
    '',
    'Safe.',
    'No fever, but a cough.',
    'Men die in war',
    '😀 Zoë met José.',
    '🎉🎉🎉 ¯\\_(ツ)_/¯ ಠ_ಠ ಠ_ಠ',
    'mortgage rates, iban, swift code, fintech, neobank, apr, sepa',
    'paella, tortilla, chorizo, jamón, gazpacho, chile con carne, pico de gallo',
    'ibuprofen naproxen atorvastatin metformin lisinopril omeprazole',
    'amoxicillin 500 mg po bid, ondansetron 4 mg iv prn',
    'Ludwig van Beethoven, Oscar de la Hoya, Ursula von der Leyen, Leonardo da Vinci',
    'MARIA DE LA CRUZ, JUAN DEL RIO, PEDRO DE LOS SANTOS',
    'maria de la cruz, juan del rio, pedro de los santos',
    'Владимир Путин, Лев Толстой, Анна Ахматова',
    '王伟, 李娜, 张敏, 刘洋',
    'const el = des.map((est) => est.id); for (let il = 0; il < len; il++) su(el);',
    'sudo du -sh /var/lib && ls -la && ps aux | grep nginx',
    'mov eax, ebx\nxor ecx, ecx\nlea esi, dword ptr\njmp lbl',
    '2019\t1,204.5\t33%\n2020\t1,377.1\t35%',
    'BUY NOW!!! HUGE SALE!!! FREE DELIVERY',
    'INDIA DEFENSIVE OVER SRI LANKA',
    'madrid, spain, 8 april 1957; torrejon air base, spain',
    'lol omg ur so rite idk wat 2 do tbh',
    'α = β + γ, δ = ε × θ',
    'ＦＵＬＬ ＷＩＤＴＨ ｔｅｘｔ ｈｅｒｅ ｔｏｄａｙ 𝐛𝐨𝐥𝐝 𝐭𝐞𝐱𝐭',
    'He shrugged and said "je ne sais pas, mon ami" as he left the room.',
    'Chinese sign reads 我今天去了商店 near Beijing station',
    french + english.repeat(40),
  ])('takes %j for English', (text) => {
    expect(detectLanguage(text).language).toBe('eng');
  });

  it.each([
    ['fra', french],
    ['fra', french.toUpperCase()],
    ['fra', 'Je ne sais pas où il est.'],
    ['fra', "L'équipe de France s'est qualifiée pour la finale après un match difficile."],
    ['fra', english + french.repeat(40)],
    ['deu', 'Die Bundesregierung hat am Dienstag ein neues Gesetz beschlossen.'],
    ['deu', 'Das ist ein gutes Buch.'],
    ['spa', 'El gobierno anunció el martes una nueva reforma de las pensiones.'],
    ['spa', '¿Dónde está la estación de tren más cercana?'],
    ['ita', 'Il governo ha annunciato una nuova riforma delle pensioni per il prossimo anno.'],
    ['por', 'O governo anunciou na terça-feira uma nova reforma, que não agradou a todos.'],
    ['nld', 'De regering heeft dinsdag een nieuwe wet aangekondigd, maar niet iedereen is blij.'],
    ['rus', 'Правительство объявило во вторник о новой пенсионной реформе.'],
    ['cmn', '政府周二宣布了一项新的养老金改革。'],
    ['cmn', '苹果公司在2023年发布了新款iPhone手机，销量很好。'],
    ['jpn', '政府は火曜日に新しい年金改革を発表しました。'],
    ['kor', '정부는 화요일에 새로운 연금 개혁을 발표했다.'],
    ['ara', 'أعلنت الحكومة يوم الثلاثاء عن إصلاح جديد للمعاشات.'],
  ])('is sure of %s', (language, text) => {
    expect(detectLanguage(text)).toEqual({ language, reliable: true });
  });
});
